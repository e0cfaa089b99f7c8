import { expect, test } from "vitest";
import { folderWith } from "../cli/support.js";
import { useChromium } from "./chromium.js";

const open = useChromium();

const program = `program sums(output);
var total: integer; { so far }
begin
  total := 40 + 2;
  while total > 0 do
    total := total - 7;
  writeln(total)
end.
`;

async function pageFor(
  source,
  { name = "sums.pas", args = ["--no-typescript"], files = {}, ...options } = {},
) {
  const folder = folderWith({ [name]: source, ...files });
  const { status } = folder.epc(["tree", name, "-o", "page.html", ...args]);
  const page = await open(folder.at("page.html"), options);
  const joined = async (selector) => (await page.locator(selector).allTextContents()).join("");
  return {
    page,
    status,
    joined,
    size: folder.read("page.html").length,
    marked: () => joined("#source .selected"),
    rule: () => joined("#details strong"),
    row: () => joined('#tree [aria-selected="true"] .label'),
    click: (pane, text) => page.locator(pane).getByText(text, { exact: true }).first().click(),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

test("a click in the source reveals the node, its rule and its path", async () => {
  const { page, click, rule, row, joined, marked } = await pageFor(program);
  await click("#source", "40");
  expect([await rule(), await row()]).toEqual(["UnsignedInteger", expect.stringMatching(/40$/)]);
  expect(await joined("#details")).toMatch(/ISO 10206 §6\.1\.7.*4:12 – 4:14.*UnsignedInteger <-/s);
  await click("#breadcrumb", "AssignmentStatement");
  expect(await marked()).toBe("total := 40 + 2");
  await page.reload();
  expect([await rule(), await marked()]).toEqual(["AssignmentStatement", "total := 40 + 2"]);
});

test("a click in the tree marks the source; the switches reshape the tree", async () => {
  const { page, click, marked, rule, joined } = await pageFor(program, {
    viewport: { width: 1400, height: 4000 },
  });
  const rows = () => page.getByRole("treeitem").count();
  await page.click("#expand");
  await click("#tree", "ProgramHeading");
  expect(await marked()).toBe("program sums(output)");
  const folded = await rows();
  await page.uncheck("#fold");
  expect(await rows()).toBeGreaterThan(folded);
  await page.check("#fold");
  expect(await joined("#tree code")).not.toContain("so far");
  await page.check("#trivia");
  await click("#source", "{ so far }");
  await page.reload();
  expect([await rule(), await marked()]).toEqual(["trivia", " { so far }"]);
  await page.click("#collapse");
  expect(await rows()).toBe(1);
});

test("the TypeScript is linked in both directions, across modules and include files", async () => {
  const source = `module m; export m = (twice); function twice(n: integer): integer; end;
function twice; begin twice := 2 * n end; end.
program p(output); import m; var total: integer;
begin
  {$I start.inc}
  total := twice(total) + 17;
  writeln(total)
end.`;
  const files = { "start.inc": "total := 1;\ntotal := total * 3;\n" };
  const { page, click, joined, marked, rule, press } = await pageFor(source, { args: [], files });
  await click("#source", "17");
  expect(await joined("#generated .selected")).toBe("total = twice(total) + 17;");
  await page.focus("#generated");
  await press("ArrowDown");
  expect(await marked()).toBe("writeln(total)");
  await click("#generated", "return");
  expect([await rule(), await marked()]).toEqual(["AssignmentStatement", "twice := 2 * n"]);

  await page.setViewportSize({ width: 900, height: 700 });
  await expect.poll(() => page.isVisible("#generated")).toBe(false);
  await click("#panes", "TypeScript");
  await click("#panes", "Source");
  await click("#panes", "Tree");
  expect((await page.locator("#generated").boundingBox()).width).toBe(900);
  expect(await page.getByRole("button", { name: "TypeScript" }).isDisabled()).toBe(true);
});

test("long lines wrap to the width that a pane is dragged to, and search covers the TypeScript", async () => {
  const words = "writeln('one two three four five six seven eight nine ten', total:8, 'the end')";
  const { page, joined, marked, press } = await pageFor(program.replace("writeln(total)", words), {
    args: [],
    viewport: { width: 1440, height: 800 },
  });
  const overflow = () =>
    page.$$eval(".code", (panes) => panes.some((pane) => pane.scrollWidth > pane.clientWidth));
  const width = async () => Math.round((await page.locator("#source").boundingBox()).width);
  expect(await overflow()).toBe(false);
  await page.mouse.move(await width(), 300);
  await page.mouse.down();
  await page.mouse.move(300, 300);
  await page.mouse.up();
  await page.getByRole("separator").first().focus();
  await press("ArrowRight");
  expect(await width()).toBe(340);
  await expect.poll(overflow).toBe(false);
  expect(await joined("#source .line > :not(.gutter)")).toContain(words);
  await page.uncheck("#wrap");
  expect(await overflow()).toBe(true);

  await page.fill("#query", "formatInt(");
  expect([await joined("#hits"), await joined("#generated .found"), await marked()]).toEqual([
    "1 of 1",
    "formatInt(",
    words,
  ]);
});

test("a name shows what it is, and leads to its declaration", async () => {
  const source = `program p(output);
const limit = 3 * 4;
type pair = record left: 1..limit end;
var n: pair;
function twice(var n: integer): integer;
begin twice := 2 * n end;
begin
  n.left := limit; with n do writeln(left)
end.`;
  const { page, joined } = await pageFor(source, { args: [] });
  const name = (line, text) =>
    page.locator(`#source .line:nth-child(${line})`).getByText(text, { exact: true }).last();
  const meaning = async (line, text) => (await name(line, text).click(), joined(".meaning"));
  expect(await meaning(8, "limit")).toBe("const limit: integer = 12Declared at 2:7");
  expect(await meaning(8, "left")).toBe("field left: 1..limitDeclared at 3:20");
  expect(await joined("#source .namesake")).toBe("leftleftleft");
  expect(await meaning(8, "writeln")).toBe("writeln: a required routine");
  expect(await meaning(6, "n")).toBe("var parameter n: integerDeclared at 5:20");
  expect(await name(5, "twice").getAttribute("title")).toBe(
    "function twice(var n: integer): integer",
  );
  await page.click(".meaning button");
  expect(await joined(".heading .position")).toBe("5:20 – 5:21");
  await name(8, "n").click({ modifiers: ["ControlOrMeta"] });
  expect(await joined(".heading .position")).toBe("4:5 – 4:6");
});

test("warnings and hints are listed, and the list does not clip them", async () => {
  const source = "program p; var total: integer;\nfunction f: integer; begin end;\nbegin\n";
  const { page, joined } = await pageFor(`${source}totl := 1;\na := 1;\nb := 1;\nc := 1 end.`, {
    args: [],
  });
  expect(await joined("#problem-count")).toBe("4 errors, 1 warning");
  expect(await joined("#problems .hint")).toContain("Did you mean 'total'?");
  expect(await joined("#source .warning")).toBe("f");
  expect(await page.$eval("#problem-strip", (it) => it.scrollHeight - it.clientHeight)).toBe(0);
});

test("search finds rules and text, and steps through them", async () => {
  const { page, press, marked, joined } = await pageFor(program);
  await press("/");
  await page.keyboard.type("assignmentstatement");
  expect([await joined("#hits"), await marked()]).toEqual(["1 of 2", "total := 40 + 2"]);
  await press("Enter");
  expect(await marked()).toBe("total := total - 7");
  await press("Shift+Enter");
  expect(await joined("#hits")).toBe("1 of 2");
  await page.fill("#query", "40 + 2");
  expect([await joined("#hits"), await marked()]).toEqual(["1 of 1", "40 + 2"]);
  await page.selectOption("#scope", "rules");
  expect(await joined("#hits")).toBe("No matches");
});

test("the keyboard walks the tree and the source", async () => {
  const { page, press, rule, marked } = await pageFor(program);
  const active = async () =>
    page.locator(`#${await page.getAttribute("#tree", "aria-activedescendant")}`);
  await page.focus("#tree");
  await press("ArrowDown", "ArrowRight");
  expect(await rule()).toBe("ProgramHeading");
  expect(await (await active()).getAttribute("aria-level")).toBe("3");
  await press("ArrowLeft");
  expect(await (await active()).getAttribute("aria-expanded")).toBe("false");
  await press("ArrowDown");
  expect(await marked()).toBe(";");
  await press("ArrowUp", "Enter", "ArrowDown");
  expect(await marked()).toBe("program");
  await press("ArrowLeft", "ArrowLeft", "ArrowLeft");
  expect(await rule()).toBe("MainProgramDeclaration");
  await press("b", "l");
  expect(await rule()).toBe("Block");
  await press("End");
  expect(await marked()).toBe(".");

  await press("Home", ...Array(6).fill("Shift+Tab"));
  await press("ArrowDown", "ArrowRight");
  expect(await marked()).toBe("total");
  await press("ArrowUp", "ArrowRight", "ArrowRight", "ArrowLeft");
  expect(await marked()).toBe("sums");
});

test("a syntax error gives exit 1 and a page with the tree so far", async () => {
  const { status, joined } = await pageFor(program.replace("40 + 2", "40 + "), { args: [] });
  expect(status).toBe(1);
  expect(await joined("#problems")).toMatch(/^4:17expected an expression/);
  expect(await joined("#source .problem")).toBe(";");
  expect(await joined("#tree .unfinished")).toContain("AssignmentStatement");
  expect(await joined("#source .unparsed")).toContain("writeln(total)");
});

test("a file that parses but is wrong has its errors in place of the TypeScript", async () => {
  const { page, status, joined } = await pageFor(program.replace("- 7", "- seven"), { args: [] });
  expect([status, await joined("#source .problem")]).toEqual([0, "seven"]);
  expect(await page.isVisible("#generated")).toBe(false);
});

test("hostile text stays text", async () => {
  const hostile = `</script><!--<script>alert(1)</script><img src=x onerror=alert(2)>"&amp;$&`;
  const line = `begin writeln('${hostile}') { ${hostile} } end.`;
  const name = "a'&amp;<img src=x>.pas";
  const { page, joined, click } = await pageFor(`program p(output);\n${line}`, { name, args: [] });
  await page.uncheck("#wrap");
  await click("#source", `'${hostile}'`);
  expect(await joined("#source .line:nth-child(2) span:not(.gutter)")).toBe(line);
  expect(await joined("#tree code.string")).toBe(`'${hostile}'`);
  expect([await joined("h1"), await page.title()]).toEqual([name, `${name} · parse tree`]);
  expect(await joined("#generated")).toContain("</script><!--<script>");
  expect(await page.locator("img").count()).toBe(0);
});

test("any grammar has a page", async () => {
  const files = {
    "sum.peg": "Sums:\n# Nests to the left.\nSum <- Sum '+' Number / Number\nNumber <~ [0-9]+\n",
  };
  const { click, joined, marked } = await pageFor("1+22+333", {
    name: "in.txt",
    args: ["--grammar", "sum.peg"],
    files,
  });
  await click("#source", "22");
  await click("#breadcrumb :nth-last-child(2)", "Sum");
  expect(await marked()).toBe("1+22");
  expect(await joined("#details pre")).toBe("# Nests to the left.\nSum <- Sum '+' Number / Number");
});

test("a large, deep file has a compact page that draws only what is in view", async () => {
  const sum = Array(5000).fill("x").join(" + ");
  const source = `program p; var x: integer; begin\n${"  x := x * 2;\n".repeat(5000)}x := ${sum}; x := 777 end.`;
  const { page, size, marked, row } = await pageFor(source);
  expect(size).toBeLessThan(15 * source.length);
  await page.click("#expand");
  await page.fill("#query", "777");
  expect([await marked(), await row()]).toEqual(["777", expect.stringMatching(/777$/)]);
  expect(await page.locator(".row, .line").count()).toBeLessThan(150);
});

test("a narrow window stacks the panes, and the theme follows the system until switched", async () => {
  const { page } = await pageFor(program, {
    viewport: { width: 380, height: 700 },
    colorScheme: "dark",
  });
  const [source, tree] = [
    await page.locator("#source").boundingBox(),
    await page.locator("#tree").boundingBox(),
  ];
  expect([source.width, tree.width, tree.y > source.y]).toEqual([380, 380, true]);
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  expect(await background()).toBe("rgb(22, 24, 29)");
  await page.click("#theme");
  expect(await background()).toBe("rgb(255, 255, 255)");
});
