/** Serves a fixed set of files from memory, to this machine alone. */
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

const loopback = "127.0.0.1";

const types: Readonly<Record<string, string>> = { ".html": "text/html", ".js": "text/javascript" };

const headers = {
  // These two allow shared memory, on which a program can wait for input.
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  // This is for the workers. The page has a stricter policy of its own.
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data:",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

/** Resolves to the address of the page. Port 0 is any free one. */
export async function serve(files: ReadonlyMap<string, string>, port: number): Promise<string> {
  const server = http.createServer(({ method, url = "", headers: { host = "" } }, response) => {
    const answer = (status: number, text: string, type = "text/plain"): void => {
      response
        .writeHead(status, { ...headers, "Content-Type": `${type}; charset=utf-8` })
        .end(text);
    };
    const name = url.split("?")[0].slice(1) || "index.html";
    const text = files.get(name);
    // Another site could point a name of its own at this address.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host)) answer(403, "Use localhost.\n");
    else if (method !== "GET" && method !== "HEAD") answer(405, "Only GET and HEAD are served.\n");
    else if (text === undefined) answer(404, "There is no such file.\n");
    else answer(200, text, types[path.extname(name)]);
  });
  await once(server.listen(port, loopback), "listening");
  return `http://${loopback}:${(server.address() as AddressInfo).port}/`;
}
