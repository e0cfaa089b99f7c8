/** `epc playground`: serves the playground, or writes it as a static site. */
import path from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { errorCode, UsageError } from "../project/host/usage-error.js";
import { writeTranslation } from "../project/output/write-translation.js";
import { printable } from "../source/excerpt.js";
import { print } from "./terminal.js";

interface Flags {
  readonly port?: number;
  readonly output?: string;
  readonly force?: boolean;
}

/** The browser keeps the editor's text for each address, so the same port is tried first. */
const usualPort = 10206;

export function addPlaygroundCommand(program: Command): void {
  program
    .command("playground")
    .description("serve a page, to this machine only, on which to edit, translate and run Pascal")
    .addOption(
      new Option("--port <number>", `0 for any (default: ${usualPort}, or any if that is taken)`)
        .argParser(portNumber)
        .conflicts("output"),
    )
    .option("-o, --output <folder>", "write it as a static site instead")
    .option("--force", "overwrite files that were edited, or that epc did not write")
    .action(openPlayground);
}

function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
}

async function openPlayground({ port, output, force = false }: Flags): Promise<void> {
  const files = (await import("../playground/site.js")).siteFiles();
  if (output !== undefined) {
    const site = [...files].map(([name, text]) => ({ kind: "project", path: name, text }) as const);
    writeTranslation(output, site, force);
    print(`Wrote ${printable(path.join(output, "index.html"))}. Serve its folder over HTTP.\n`);
    return;
  }
  const { serve } = await import("../playground/server.js");
  const address = await serve(files, port ?? usualPort).catch((error: unknown) => {
    const code = errorCode(error);
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (port === undefined) return serve(files, 0);
    const reason = code === "EACCES" ? "may not be used" : "is taken";
    throw new UsageError(`port ${port} ${reason}; choose another, or leave out --port`);
  });
  print(`The playground is at ${address}\nPress Ctrl+C to stop it.\n`);
}
