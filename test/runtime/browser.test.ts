import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { folderWith } from "../cli/support.js";
import { useChromium } from "../viewer/chromium.js";

const open = useChromium();

test("a bundled translation runs in a browser, on the in-memory host", async () => {
  const folder = folderWith({
    "bill.pas": `program bill(input, output, prices);
      var prices: text; count: integer; price: real; p: ^integer;
      begin
        read(count); reset(prices); read(prices, price);
        writeln('Total: €', count * price:1:2);
        p := nil; writeln(p^)
      end.`,
    "page.ts": `import { MemoryHost, setHost } from "./epc-runtime/index.js";
      const host = new MemoryHost({ input: "3", files: { prices: "3.50" } });
      setHost(host);
      import("./bill.js").then(() => {
        document.body.textContent = host.output + host.errors + host.exitCode;
      });`,
    "page.html": '<meta charset="utf-8"><body><script src="bundle.js"></script>',
  });
  expect(folder.epc(["translate", "bill.pas"]).status).toBe(0);
  buildSync({ entryPoints: [folder.at("page.ts")], bundle: true, outfile: folder.at("bundle.js") });
  const page = await open(folder.at("page.html"));
  expect(await page.textContent("body")).toBe(
    "Total: €10.50\nrun-time error: nil pointer dereferenced\n3",
  );
});
