import { once } from "node:events";
import http from "node:http";
import { expect, test } from "vitest";
import { folderWith } from "../cli/support.js";
import { servePlayground } from "./servers.js";

test("it serves its own files, on loopback, to pages of its own address", async () => {
  const { hostname, port } = new URL(await servePlayground());
  const status = async (options) => {
    const [response] = await once(http.request({ hostname, port, ...options }).end(), "response");
    return response.resume().statusCode;
  };
  expect(hostname).toBe("127.0.0.1");
  expect([
    await status({ path: "/?x" }),
    await status({ path: "/../../package.json" }),
    await status({ path: "/", method: "POST" }),
    await status({ path: "/", headers: { host: "elsewhere.test" } }),
  ]).toEqual([200, 404, 405, 403]);
  expect(folderWith().epc(["playground", "--port", port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`port ${port} is taken`),
  });
});

test("the static site replaces no file of the user's", () => {
  const folder = folderWith({ "site/index.html": "mine" });
  const write = (...flags) => folder.epc(["playground", "-o", "site", ...flags]).status;
  expect([write(), folder.list()]).toEqual([2, ["site/index.html"]]);
  expect([write("--force"), write(), write("--port", "1")]).toEqual([0, 0, 2]);
  expect(folder.read("site/licences.txt")).toContain("# @codemirror/view");
});
