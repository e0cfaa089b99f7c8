/** npm's `prepare` step: builds all that the package holds. No tool is sure to be there yet. */
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";

const { _PACOTE_NO_PREPARE_: isGitInstall, ...env } = process.env;
// Standard output is left to `npm pack`, whose callers read it.
const npm = (command) => execSync(`npm ${command}`, { stdio: [0, 2, 2], env });

// Given --global and a git URL, npm installs a link to a clone that it is about to delete.
if (isGitInstall && env.npm_config_global === "true" && env.npm_config_install_links !== "true") {
  fs.unlinkSync(path.join(String(execSync("npm root --global")).trim(), "epc"));
  npm("install --global --install-links ."); // A copy instead. It comes back here to be built.
} else {
  const here = "--global=false --prefix=.";
  // A global install brings no development dependencies.
  if (!fs.existsSync("node_modules/tsx")) npm(`ci ${here} --include=dev --ignore-scripts`);
  npm(`run ${here} build`);
  npm(`run ${here} build:types`);
}
