/** The manual's commands and examples are run as they are written, and its links lead somewhere. */
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { optionRules } from "../../src/project/options/option-rules.js";
import { epcFile, folderWith, root } from "./support.js";

const docs = fs.readdirSync(path.join(root, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CONTRIBUTING.md", ...docs.map((name) => `docs/${name}`)];
const read = (page) => fs.readFileSync(path.join(root, page), "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, "gms"))].map(
    ([, code]) => code,
  );

/** Installing links the checkout's packages, so that no network is needed. This run is `npm test`. */
const npm = `#!/bin/sh
case "$1" in
  ci | install) ln -sfn "$CHECKOUT/node_modules" node_modules ;;
  test) ;;
  *) PATH="\${PATH#*:}" exec npm "$@" ;;
esac`;

/** Runs each `sh` block of the page from the top of a folder with these files, and gives the outputs. */
function follow(page, files = {}) {
  const folder = folderWith({
    ...files,
    ".tools/npm": npm,
    ".tools/epc": `#!/bin/sh\nexec node "$CHECKOUT/bin/epc.js" "$@"`,
  });
  for (const file of folder.list()) fs.chmodSync(folder.at(file), 0o755);
  fs.cpSync(path.join(root, "samples"), folder.at("samples"), { recursive: true });
  fs.symlinkSync(path.dirname(epcFile), folder.at("bin"));
  const env = {
    ...process.env,
    CHECKOUT: root,
    PATH: `${folder.at(".tools")}:${process.env.PATH}`,
  };
  const outputs = blocksOf(page, "sh").map((commands) => {
    // The server runs until it is stopped, and has tests of its own.
    const script = commands.replace(/^epc playground +#.*$/m, "");
    const { status, stdout, stderr } = folder.run("sh", ["-ec", script], { env });
    expect({ script, status, stderr }).toMatchObject({ status: 0 });
    return stdout;
  });
  return { folder, outputs };
}

const copier = `program report(sales, totals); var sales, totals: text; n: integer;
begin reset(sales); read(sales, n); rewrite(totals); writeln(totals, 2 * n:1) end.`;

const guides = {
  "README.md"() {
    const { folder, outputs } = follow("README.md", {
      "gcd.pas": blocksOf("README.md", "pascal")[0],
    });
    expect(outputs[0].split("\n").length).toBeGreaterThan(10);
    folder.epc(["translate", "gcd.pas"]);
    expect(folder.read("gcd.ts").replace(/\n\/\/ epc .*\n$/, "")).toBe(
      blocksOf("README.md", "ts")[0],
    );
  },
  "docs/cli.md"() {
    const { folder, outputs } = follow("docs/cli.md", {
      "report.pas": copier,
      "sales.dat": "21\n",
      "epc.json": blocksOf("docs/cli.md", "json")[0],
    });
    expect([outputs[0], folder.read("report.txt")]).toEqual(["hello\n", "42\n"]);
  },
  "docs/migrating.md"() {
    const page = "docs/migrating.md";
    const [settings, rules] = blocksOf(page, "json");
    const { folder, outputs } = follow(page, {
      "legacy/main.pas": "program main(output); begin writeln(ParamStr(1)) end.",
      "legacy/site.pas": blocksOf(page, "pascal")[0],
      "legacy/epc.json": settings,
      "cases/verify.json": rules,
      "cases/first/args.txt": "word",
      "old/pcom": '#!/bin/sh\necho "$1"',
    });
    expect(outputs[1]).toMatch(/\ninput\.dat\n$/);
    expect(outputs[2]).toContain("1 passed");
    expect(folder.has("ported/.epc-base")).toBe(false);
  },
  "docs/output.md"() {
    const examples = blocksOf("docs/output.md", "ts").filter((code) => code.includes("./out/"));
    const { folder } = follow("docs/output.md", { "package.json": '{ "type": "module" }' });
    fs.symlinkSync(path.join(root, "node_modules"), folder.at("node_modules"));
    const [called, tested] = examples.map((code) => {
      folder.write("example.ts", code);
      return folder.node(["--import", "tsx", "example.ts"]).stdout;
    });
    expect(called).toBe("4\n");
    expect(tested).toMatch(/\b2 different words.*\b4 different words/s);
  },
  "docs/playground.md"() {
    expect(follow("docs/playground.md").folder.has("site/index.html")).toBe(true);
  },
  "docs/trees.md"() {
    const { folder } = follow("docs/trees.md", { "program.pas": copier, "data.json": "[1]" });
    expect([folder.has("program.html"), folder.has("data.html")]).toEqual([true, true]);
  },
};

test.each(Object.keys(guides))("the commands of %s work", (page) => guides[page]());

test("no guide is left out", () => {
  // One regenerates a source file, and the other needs Free Pascal and a quarter of an hour.
  const notRun = ["CONTRIBUTING.md", "docs/performance.md"];
  const withCommands = pages.filter((page) => blocksOf(page, "sh").length > 0);
  expect(withCommands.filter((page) => !notRun.includes(page))).toEqual(Object.keys(guides));
});

test("the table of settings lists every key", () => {
  const keys = [...read("docs/cli.md").matchAll(/^\| `-[^|]*\| `([\w.]+)`/gm)].map(
    ([, key]) => key,
  );
  expect(keys.sort()).toEqual(Object.keys(optionRules).sort());
});

test("every link leads to a file, and to a heading in it", () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) => {
    const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, "");
    return [...prose.matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? path.join(page, "..", file) : page;
        return (
          !fs.existsSync(path.join(root, target)) || (anchor && !anchorsOf(target).includes(anchor))
        );
      })
      .map(([link]) => `${page} ${link}`);
  });
  expect(broken).toEqual([]);
});
