import fs from "node:fs";
import path from "node:path";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { dialectNames } from "../../src/dialects/registry.js";
import { folderWith, root } from "../cli/support.js";
import { useChromium } from "../viewer/chromium.js";
import { serveFolder, servePlayground } from "./servers.js";

const open = useChromium();

async function playgroundAt(address) {
  const page = await open(address);
  const until = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
  await until("#state", /^Translated/);
  return {
    page,
    until,
    joined: async (selector) => (await page.locator(selector).allTextContents()).join(""),
    async write(source) {
      await page.focus(".cm-content");
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(source);
    },
    /** The lines of the terminal, once it shows `last`. */
    async screen(last) {
      await until(".xterm-rows", last);
      const rows = await page.locator(".xterm-rows > div").allTextContents();
      return rows.map((row) => row.replaceAll("\u00a0", " ").trimEnd()).filter(Boolean);
    },
  };
}

async function playsGuess({ page, until, screen }) {
  await page.click("#run");
  await until("#status", "Waiting for input");
  await page.keyboard.type("l");
  await page.keyboard.press("Backspace");
  await page.keyboard.type("h\n");
  await screen("75?");
  await page.keyboard.type("y\n");
  expect(await screen("Found")).toEqual([
    "Think of a number from 1 to 100.",
    "Is it 50? (y)es, (h)igher, (l)ower: h",
    "Is it 75? (y)es, (h)igher, (l)ower: y",
    "Found it with guess number 2.",
  ]);
  await until("#status", "Finished");
}

test("typing translates, an error is shown where it is, and hostile text stays text", async () => {
  const { page, until, joined, write, screen } = await playgroundAt(await servePlayground());
  await write("program p(output);\nvar total: integer;\nbegin\n");
  await page.keyboard.type("totl := 8 / 2 end.");
  await until("#problems", "Did you mean 'total'?");
  expect(await joined(".cm-lintRange-error")).toBe("totl");
  await page.click("#run");
  await until("#status", "mend the errors");

  await write("program p(output);\nvar total: integer;\nbegin total := 42 end.");
  await until("#generated", "= 42");
  expect(await page.isVisible("#problem-strip")).toBe(false);
  await page.locator("#generated").getByText("42").click();
  expect(await joined("#source .selected")).toBe("total := 42");

  await write("program p(output);\nvar GRAND_TOTAL: integer;\nbegin GRAND_TOTAL := 42 end.");
  await page.check("#restyles");
  await until("#generated", "grandTotal");

  const hostile = "</script><img src=x onerror=alert(1)>`${alert(2)}`*/";
  const braceless = hostile.replace(/[{}]/g, "");
  await write(`program p(output); { ${braceless} }\nbegin writeln('${hostile}') end.`);
  await page.keyboard.press("ControlOrMeta+Enter");
  expect(await screen("alert(2)")).toEqual([hostile]);
  await write(`program p; begin {$I '${braceless}'} end.`);
  await until("#problems", "<img src=x");
  await page.reload();
  await until("#problems", "<img src=x");
  expect(await page.locator("img[src=x]").count()).toBe(0);
});

test("a program converses, fails at its line, and can be stopped, in every dialect", async () => {
  const playground = await playgroundAt(await servePlayground());
  const { page, until, write, screen } = playground;
  expect(await page.evaluate("crossOriginIsolated")).toBe(true);
  await playsGuess(playground);

  for (const body of ["", "writeln('again')"]) {
    await write(`program p(output); begin writeln('begun'); while true do ${body} end.`);
    await page.click("#run");
    await screen(body ? "again" : "begun");
    await page.click("#stop");
    await until("#status", "Stopped");
  }

  await write("program p(output);\nvar p: ^integer;\nbegin p := nil;\nwriteln(p^) end.");
  await page.click("#run");
  expect(await screen("error")).toEqual([
    "program.pas:4: run-time error: nil pointer dereferenced",
  ]);
  await until("#status", "exit code 3");

  for (const dialect of dialectNames) {
    await page.selectOption("#dialect", dialect);
    await write(`program p(output); begin writeln('é in ${dialect}') end.`);
    await page.click("#run");
    expect(await screen(dialect)).toEqual([`é in ${dialect}`]);
  }
  await page.selectOption("#dialect", "iso7185");
  await write("program p; var s: string(9); begin end.");
  await until("#problems", "ISO 7185");
});

test("the static site converses without shared memory, and its samples run", async () => {
  const folder = folderWith();
  folder.epc(["playground", "-o", "."]);
  const playground = await playgroundAt(await serveFolder(folder.dir));
  const { page, until, screen } = playground;
  expect(await page.evaluate("crossOriginIsolated")).toBe(false);
  await playsGuess(playground);

  const titles = await page.locator("#sample option").allTextContents();
  for (const title of titles.slice(1)) {
    await page.selectOption("#sample", title);
    await page.$eval("#status", (status) => (status.textContent = ""));
    await page.click("#run");
    await until("#status", /Waiting|Finished/);
  }
  await page.selectOption("#sample", "Modules: a concordance");
  await page.$eval("#status", (status) => (status.textContent = ""));
  await page.click("#run");
  await until("#status", "Waiting for input");
  await page.keyboard.type("to be\n");
  await page.click("#end-input");
  await until("#status", "Finished");
  expect((await screen(/to\s+1/)).slice(0, 2)).toEqual(["to be", expect.stringMatching(/^be +1$/)]);
});

test("the manual's page runs a user's own program, which sees the same clock each time", async () => {
  const manual = fs.readFileSync(path.join(root, "docs/playground.md"), "utf8");
  const example = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(manual)[1];
  const folder = folderWith({
    "index.html": example("html"),
    "worker.js": example("js"),
    "program.pas": `program p(input, output);
      var first, now: TimeStamp; name: string(20);
      begin
        GetTimeStamp(first);
        repeat GetTimeStamp(now) until now.second <> first.second;
        write(first.second:2, ' Name? '); readln(name);
        writeln(first.second:2, ' Hello, ', name, '.')
      end.`,
  });
  folder.epc(["translate", "program.pas"]);
  for (const file of folder.list().filter((name) => name.endsWith(".ts"))) {
    const options = { transforms: ["typescript"], disableESTransforms: true };
    folder.write(file.replace(/ts$/, "js"), transform(folder.read(file), options).code);
  }
  const page = await open(await serveFolder(folder.dir));
  await page.getByText("Name?").waitFor();
  await page.fill("input", "Zoë");
  await page.keyboard.press("Enter");
  await page.getByText("exit code 0").waitFor();
  expect(await page.textContent("pre")).toMatch(/^(..) Name\? Zoë\n\1 Hello, Zoë\.\n/);
});
