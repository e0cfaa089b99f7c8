import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

function onPath(...programs) {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = programs.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return candidates.find((file) => fs.existsSync(file));
}

export function findChromium() {
  return process.env.CHROMIUM ?? onPath(...names);
}

/** Installs Debian's Chromium if there is none, where that needs no password. */
export function setup() {
  if (findChromium() || process.getuid?.() !== 0 || !onPath("apt-get")) return;
  execSync("apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium", {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}
