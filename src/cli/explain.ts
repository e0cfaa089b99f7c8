/** `epc explain`: what a diagnostic means, with a program that draws it and the same one mended. */
import type { Command } from "commander";
import { checkTask } from "../project/compile.js";
import { UsageError } from "../project/host/usage-error.js";
import { renderFinding } from "../project/output/findings.js";
import { print } from "./terminal.js";

const file = "example.pas";
const width = 80;

export function addExplainCommand(program: Command): void {
  program
    .command("explain")
    .description("explain an error or a warning, with an example")
    .argument("<code>", "the code in its message, such as E2001")
    .action(explain);
}

function wrapped(text: string): string {
  return text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n").trimEnd();
}

function indented(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, "    ");
}

async function explain(typed: string): Promise<void> {
  const { explanations, versionsOf } = await import("../explain/index.js");
  const bare = typed.toUpperCase().replace(/^\[|\]$/g, "");
  const code = [bare, `E${bare}`, `W${bare}`].find((each) => Object.hasOwn(explanations, each));
  if (code === undefined) {
    throw new UsageError(`no diagnostic has the code '${typed}'; a code looks like E2001 or W1001`);
  }
  const explanation = explanations[code];
  const paragraphs = [wrapped(`${code}: ${explanation.text}`)];
  const versions = versionsOf(explanation, file);
  if (versions) {
    const { options = {} } = explanation;
    const flags = Object.entries(options).map(
      ([key, value]) => `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()} ${value}`,
    );
    const findings = await checkTask.run({ file, options, texts: versions.wrong });
    const listing = (texts: Record<string, string>): string[] =>
      Object.entries(texts).map(([name, text], _, all) =>
        indented(all.length > 1 ? `{ ${name} }\n${text}` : text),
      );
    paragraphs.push(
      flags.length > 0 ? `Wrong, with ${flags.join(" ")}:` : "Wrong:",
      ...listing(versions.wrong),
      "epc says:",
      ...findings.map((finding) => indented(renderFinding(finding, false))),
      "Mended:",
      ...listing(versions.mended),
    );
  }
  print(`${paragraphs.join("\n\n")}\n`);
}
