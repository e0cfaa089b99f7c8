/** Showing diagnostics, for people or for tools. */
import { Option } from "commander";
import { isError, renderFinding, type Finding } from "../project/output/findings.js";
import { exitCodes } from "./exit-codes.js";
import { print, printError, printIfWatched, useColor } from "./terminal.js";

export type Format = "text" | "json";

export function formatOption(help = "json prints the diagnostics on standard output"): Option {
  return new Option("--format <format>", help).choices(["text", "json"]).default("text");
}

/** Prints them, and sets the exit code if one is an error. */
export function showFindings(findings: readonly Finding[], format: Format = "text"): void {
  if (format === "json") {
    print(
      `${JSON.stringify(
        findings.map(({ diagnostic }) => diagnostic),
        undefined,
        2,
      )}\n`,
    );
  } else if (findings.length > 0) {
    const color = useColor();
    printError(findings.map((finding) => renderFinding(finding, color)).join("\n"));
    const { code } = (findings.find(isError) ?? findings[0]).diagnostic;
    printIfWatched(`To learn more, run: epc explain ${code}`);
  }
  if (findings.some(isError)) process.exitCode = exitCodes.sourceError;
}
