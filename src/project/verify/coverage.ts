/** Which routines no case reached: V8 counts the calls, and source maps lead back to the Pascal. */
import fs from "node:fs";
import type { Profiler } from "node:inspector";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { originalPositionFor, LEAST_UPPER_BOUND, TraceMap } from "@jridgewell/trace-mapping";
import { parse, type Node } from "acorn";
import { simple } from "acorn-walk";
import { Bases } from "../batch/merge/bases.js";
import { isFile, readText, readTextIfPresent } from "../host/files.js";
import { portableRelative } from "../host/paths.js";
import { isUnedited, stampOf } from "../output/stamp.js";
import type { ProjectBuild } from "./project-build.js";
import { withoutTypes } from "./strip-types.js";

export interface Routine {
  readonly name: string;
  /** The Pascal file if a source map tells it; otherwise the TypeScript file. */
  readonly file: string;
  readonly line: number;
}

export interface CoverageReport {
  readonly routines: number;
  readonly reached: number;
  readonly unreached: readonly Routine[];
  /** Modules whose routines could not be listed, and are not counted. */
  readonly unread: readonly string[];
}

interface FoundFunction {
  readonly name: string;
  /** Tells it from earlier functions of the same name. */
  readonly key: string;
  readonly isMethod: boolean;
  readonly line: number;
  /** V8 and the parser agree on where a function ends, though not always on where it starts. */
  readonly end: number;
}

function functionsIn(code: string): FoundFunction[] {
  const nodes: { name: string; node: Node; isMethod: boolean }[] = [];
  simple(parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true }), {
    FunctionDeclaration: (node) =>
      nodes.push({ name: node.id?.name ?? "default", node, isMethod: false }),
    VariableDeclarator({ id, init }) {
      if (id.type === "Identifier" && init?.type.endsWith("FunctionExpression")) {
        nodes.push({ name: id.name, node: init, isMethod: false });
      }
    },
    MethodDefinition(node) {
      if ("name" in node.key) nodes.push({ name: node.key.name, node, isMethod: true });
    },
  });
  const seen = new Map<string, number>();
  return nodes
    .sort((a, b) => a.node.start - b.node.start)
    .map(({ name, node, isMethod }) => {
      seen.set(name, (seen.get(name) ?? 0) + 1);
      const key = `${name} ${seen.get(name)}`;
      return { name, key, isMethod, line: node.loc!.start.line, end: node.end };
    });
}

const heading = /\b(?:procedure|function|constructor|destructor)\s+([\w.]+)/i;

/** Gives each function of one module its place in the Pascal, as far as that can be told. */
class Origins {
  readonly #file: string;
  readonly #map: TraceMap | undefined;
  /** The lines of the functions in the text that the source map describes, which edits have moved. */
  readonly #mappedLines = new Map<string, number>();
  readonly #pascal = new Map<string, readonly string[]>();

  constructor(file: string, functions: readonly FoundFunction[], bases: Bases) {
    this.#file = file;
    const map = readTextIfPresent(`${file}.map`);
    if (map === undefined) return;
    const text = readText(file);
    const base = isUnedited(text) ? undefined : bases.read(stampOf(text))?.toString();
    // Beside a merge in waiting, the map is already that of the new translation.
    if ((!base && !isUnedited(text)) || isFile(`${file}.new`)) return;
    const mapped = base ? functionsIn(withoutTypes(base, file).code) : functions;
    for (const { key, line } of mapped) this.#mappedLines.set(key, line);
    this.#map = new TraceMap(map);
  }

  #pascalLines(file: string): readonly string[] {
    if (!this.#pascal.has(file)) {
      this.#pascal.set(file, isFile(file) ? readText(file).split(/\r\n?|\n/) : []);
    }
    return this.#pascal.get(file)!;
  }

  /** None for what epc added itself, such as the methods that copy a record. */
  routineOf({ name, key, isMethod, line: ownLine }: FoundFunction): Routine | undefined {
    const mappedLine = this.#mappedLines.get(key);
    if (!this.#map || mappedLine === undefined) {
      return isMethod ? undefined : { name, file: shown(this.#file), line: ownLine };
    }
    const place = { line: mappedLine, column: 0, bias: LEAST_UPPER_BOUND } as const;
    const { source, line, column } = originalPositionFor(this.#map, place);
    if (source === null) return undefined;
    const file = fileURLToPath(new URL(source, pathToFileURL(this.#file)));
    const text = this.#pascalLines(file)
      .slice(line - 1, line + 1)
      .join(" ")
      .slice(column);
    const written = heading.exec(text);
    const pascalName = written?.index === 0 ? written[1] : undefined;
    if (isMethod && pascalName === undefined) return undefined;
    return { name: pascalName ?? name, file: shown(file), line };
  }
}

function shown(file: string): string {
  return portableRelative(".", file);
}

export class Coverage {
  /** The ends of the functions that were called, by built file. */
  readonly #called = new Map<string, Set<number>>();

  /** Takes in what Node wrote to the folder that `NODE_V8_COVERAGE` named. */
  add(folder: string): void {
    for (const name of fs.readdirSync(folder)) {
      for (const { url, functions } of scriptsIn(path.join(folder, name))) {
        if (!url.startsWith("file:")) continue;
        const file = fileURLToPath(url);
        const called = this.#called.get(file) ?? new Set();
        this.#called.set(file, called);
        for (const { ranges, functionName } of functions) {
          if (ranges[0].count > 0 && functionName !== "") called.add(ranges[0].endOffset);
        }
      }
    }
    fs.rmSync(folder, { recursive: true });
  }

  report({ project, modules }: ProjectBuild): CoverageReport {
    const bases = new Bases(project);
    const unreached: Routine[] = [];
    const unread: string[] = [];
    let routines = 0;
    for (const { source, builtFile, code } of modules) {
      const file = path.join(project, source);
      try {
        const functions = functionsIn(code);
        const origins = new Origins(file, functions, bases);
        for (const each of functions) {
          const routine = origins.routineOf(each);
          if (!routine) continue;
          routines++;
          if (!this.#called.get(builtFile)?.has(each.end)) unreached.push(routine);
        }
      } catch (error) {
        if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
        unread.push(shown(file));
      }
    }
    // An inner routine may have moved above its owner in the TypeScript.
    unreached.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
    return { routines, reached: routines - unreached.length, unreached, unread };
  }
}

/** A program that is killed may leave half a file. */
function scriptsIn(file: string): readonly Profiler.ScriptCoverage[] {
  try {
    return (JSON.parse(readText(file)) as { result: Profiler.ScriptCoverage[] }).result;
  } catch {
    return [];
  }
}
