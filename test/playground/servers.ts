import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";
import { epcFile } from "../cli/support.js";

/** Starts `epc playground` for one test, and gives its address. */
export async function servePlayground() {
  const server = spawn(process.execPath, [epcFile, "playground", "--port", "0"]);
  onTestFinished(() => void server.kill());
  const [announcement] = await once(server.stdout, "data");
  return /http:\S+/.exec(announcement)[0];
}

/** As an ordinary static host would: below some path, and with no special headers. */
export async function serveFolder(folder) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, url.replace("/site/", "/").replace(/\/$/, "/index.html"));
    const type = file.endsWith(".js") ? "text/javascript" : "text/html";
    if (!fs.existsSync(file)) response.writeHead(url === "/favicon.ico" ? 204 : 404).end();
    else response.writeHead(200, { "Content-Type": type }).end(fs.readFileSync(file));
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}/site/`;
}
