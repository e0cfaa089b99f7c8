/**
 * A converted project, as it stands now, made ready to run. Its types are only stripped, into a
 * scratch folder: so it needs no `npm install`, and a stale build is never what gets verified.
 */
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { bundlerName } from "../batch/bundler.js";
import { launcherName, launcherText } from "../batch/launcher.js";
import { isFile, readText, readTextIfPresent, writeAtomically } from "../host/files.js";
import { portableRelative, withForwardSlashes, withoutExtension } from "../host/paths.js";
import { accessing, UsageError } from "../host/usage-error.js";
import { runtimeFolder } from "../output/names.js";
import type { Case } from "./cases.js";
import { rulesName } from "./rules.js";
import type { Command } from "./scratch.js";
import { withoutTypes } from "./strip-types.js";
import { foldersAround, type Subject } from "./subject.js";

interface BuiltModule {
  /** The TypeScript file, from the top of the project. */
  readonly source: string;
  readonly builtFile: string;
  /** Each line is where it is in the TypeScript. */
  readonly code: string;
}

function nearestPackages(folder: string): string | undefined {
  const [packages, parent] = [path.join(folder, "node_modules"), path.dirname(folder)];
  if (fs.existsSync(packages)) return packages;
  return parent === folder ? undefined : nearestPackages(parent);
}

export class ProjectBuild implements Subject {
  /** All but the runtime. */
  readonly modules: BuiltModule[] = [];
  readonly project: string;
  readonly #folder: string;
  /** The modules that start a program, without their extension. */
  readonly #programs: string[] = [];

  /** What is in `caseFolders` is data, even if it looks like code. */
  constructor(project: string, folder: string, caseFolders: readonly string[]) {
    this.project = project;
    this.#folder = folder;
    const leftOut = caseFolders.map((each) => `${portableRelative(project, each)}/`);
    const files = globSync("**/*.{ts,mts,js,mjs,cjs,json}", {
      cwd: project,
      ignore: ["**/node_modules", "dist", "**/*.d.ts", "*.json", launcherName, bundlerName],
    }).filter((file) => !leftOut.some((prefix) => file.startsWith(prefix)));
    for (const file of files.sort()) this.#build(file);
    if (this.#programs.length === 0) {
      throw new UsageError(
        `found no translated program in '${project}'; name the output of epc batch with --project`,
      );
    }

    this.#surroundBuild();
  }

  /** Code that was written by hand may look beside `dist` for packages and data. */
  #surroundBuild(): void {
    const project = path.resolve(this.project);
    const at = (name: string): string => path.join(this.#folder, name);
    const launcher = readTextIfPresent(path.join(project, launcherName));
    writeAtomically(at(launcherName), launcher ?? launcherText(`./dist/${runtimeFolder}/index.js`));
    writeAtomically(at("dist/package.json"), '{ "type": "module" }');
    const entries = accessing("read", project, () => fs.readdirSync(project))
      .filter((name) => !name.endsWith(".ts"))
      .map((name) => path.join(project, name));
    for (const entry of [...entries, nearestPackages(project) ?? []].flat()) {
      const link = at(path.basename(entry));
      if (!fs.existsSync(entry) || fs.existsSync(link)) continue;
      // Windows lets anyone link a folder, but not a file.
      const isCopied = process.platform === "win32" && isFile(entry);
      accessing("link", entry, () =>
        isCopied ? fs.copyFileSync(entry, link) : fs.symlinkSync(entry, link, "junction"),
      );
    }
  }

  #build(source: string): void {
    const file = path.join(this.project, source);
    const text = readText(file);
    const builtFile = path.join(this.#folder, "dist", source.replace(/(\.m?)ts$/, "$1js"));
    if (!source.endsWith("ts")) {
      // What tsc once left beside a module may be stale.
      const isStale = source.endsWith("js") && isFile(file.replace(/js$/, "ts"));
      if (!isStale) writeAtomically(builtFile, text);
      return;
    }
    const { code, map } = withoutTypes(text, file);
    writeAtomically(builtFile, code);
    if (source.startsWith(`${runtimeFolder}/`)) return;
    // The launcher follows this to place a run-time error.
    writeAtomically(`${builtFile}.map`, map);
    this.modules.push({ source, builtFile, code });
    if (/^\s*(await )?runProgram\(/m.test(code)) this.#programs.push(withoutExtension(source));
  }

  /** A program is known by its path or its file's name, in any letter case, with any extension. */
  #programsNamed(name: string): string[] {
    const wanted = withForwardSlashes(name).toLowerCase();
    const spellings = [wanted, withoutExtension(wanted)];
    const having = (nameOf: (program: string) => string): string[] =>
      this.#programs.filter((program) => spellings.includes(nameOf(program).toLowerCase()));
    const byPath = having((program) => program);
    return byPath.length > 0 ? byPath : having((program) => path.posix.basename(program));
  }

  #programFor(testCase: Case): string {
    const { program } = testCase.rules;
    const names = program === undefined ? foldersAround(testCase) : [program];
    const named = names.map((name) => this.#programsNamed(name)).find((found) => found.length > 0);
    const candidates = named ?? this.#programs;
    if (candidates.length === 1 && (named || program === undefined)) return candidates[0];
    const listed = `${candidates.slice(0, 10).join(", ")}${candidates.length > 10 ? ", …" : ""}`;
    throw new UsageError(
      program !== undefined && !named
        ? `'${this.project}' has no program '${program}'; it has ${listed}`
        : `cannot tell which program '${testCase.folder}' is for (${listed}); ` +
            `name its folder after one, or set 'program' in ${rulesName} or with --program`,
    );
  }

  commandFor(testCase: Case): Command {
    const url = this.#programFor(testCase).split("/").map(encodeURIComponent).join("/");
    return {
      file: process.execPath,
      args: [path.join(this.#folder, launcherName), `dist/${url}.js`],
    };
  }
}
