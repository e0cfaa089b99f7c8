import { execFileSync } from "node:child_process";

/** Tests import the generated parser and start the built command. */
export function setup() {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { stdio: "inherit" });
}
