import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { programOf } from "../cli/programs.js";
import { useChromium } from "../viewer/chromium.js";
import { failingCodebase } from "./support.js";

const open = useChromium();

test("the page searches, filters, pages and links, and keeps hostile text as text", async () => {
  const hostile = `</code><img src=x onerror=alert(1)></script>`;
  const many = Array.from({ length: 15 }, (_, i) => [`src/many/p${i}.pas`, programOf("1")]);
  const project = failingCodebase({
    ...Object.fromEntries(many),
    "src/a #1&.pas": programOf(`oops { ${hostile} }`),
  });
  project.batch();
  const page = await open(project.at("out/epc-report.html"));
  const names = (section) => page.locator(`#${section} .rows > * .name > b`).allTextContents();

  expect(await page.locator(".caption").textContent()).toContain("48 of 73 lines");
  const widths = await page
    .locator("main > .bar i")
    .evaluateAll((parts) => parts.map((part) => part.style.flexGrow));
  expect(widths).toEqual(["48", "3", "22"]);
  expect(await names("files")).toHaveLength(12);
  await page.click("#files .more");
  expect(await names("files")).toHaveLength(21);

  await page.selectOption("#state", "skipped");
  expect(await names("files")).toEqual(["app/top.pas"]);
  await page.selectOption("#state", "");
  await page.click("#folders [data-search='app/']");
  expect(await names("files")).toEqual(["app/timer.pas", "app/top.pas"]);
  await page.click("#causes summary");
  expect(await page.locator("#causes li:visible a").allTextContents()).toEqual(["app/timer.pas:3"]);

  await page.fill("#search", "OOPS");
  expect(await page.locator("#causes code").textContent()).toContain(hostile);
  expect(await page.locator("img").count()).toBe(0);
  expect(decodeURIComponent(await page.locator("#causes li a").evaluate((link) => link.href))).toBe(
    decodeURIComponent(pathToFileURL(project.at("src/a #1&.pas")).href),
  );
  await page.selectOption("#editor", "vscode");
  await page.evaluate(() => addEventListener("click", (event) => event.preventDefault()));
  await page.locator("#causes li a").dispatchEvent("click");
  expect(await page.getAttribute("#causes li a", "href")).toMatch(/^vscode:\/\/file\/.*\.pas:3$/);

  await page.fill("#search", "");
  const layers = await page.locator("#graph div").allTextContents();
  expect(layers).toEqual(["top.pas", "mid.pas", "base.pas"]);
  await page.click("#graph .skipped");
  expect(await page.locator("#chosen").textContent()).toContain(
    "Held up by: lib/deep/mid.paslib/base.pas",
  );
  expect((await page.getAttribute("#graph path", "d")).match(/M/g)).toHaveLength(2);
});
