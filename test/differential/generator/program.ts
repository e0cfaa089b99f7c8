/** A whole source: some modules, each of which imports all before it, and then the program. */
import { block, blockText, newBlock } from "./blocks.js";
import { PHRASE } from "./extended/strings.js";
import { SIZED } from "./extended/types.js";
import { compound } from "./layout.js";
import {
  BOOLEAN,
  CHAR,
  type Context,
  declaring,
  INTEGER,
  REAL,
  type Style,
  visible,
} from "./model.js";
import type { Random } from "./random.js";

function styleOf(random: Random, isExtended: boolean): Style {
  let named = 0;
  return {
    isExtended,
    isLax: isExtended && random.chance(0.3),
    meddling: isExtended ? random.pick([0.03, 0.1, 0.15, 0.25]) : 0,
    presets: new Set(),
    unique: (stem) => `${stem}${++named}x`,
  };
}

function importsOf(names: readonly string[]): string[] {
  return names.length > 0 ? [`import ${names.join("; ")};`] : [];
}

/** The first unit defines the type of the strings that functions hand on. */
function firstTypes({ style }: Context, earlier: readonly string[]): string[] {
  return style.isExtended && earlier.length === 0
    ? [`${PHRASE.name} = string(${PHRASE.capacity.high});`]
    : [];
}

function module(
  name: string,
  earlier: readonly string[],
  outer: Context,
): [text: string, cx: Context] {
  const { declarations, headings, routines, statements, report, names, cx } = block(
    "module",
    outer,
    firstTypes(outer, earlier),
  );
  // Only the block that declares a variable may count with it.
  const variables = visible(cx, "variable")
    .filter((variable) => names.includes(variable.name) && !variable.isReadOnly)
    .map((variable) => ({ ...variable, isCounter: false, isReadOnly: cx.random.chance(0.15) }));
  const exported = [...(earlier.length === 0 ? [PHRASE.name] : []), ...names].map((each) =>
    variables.some(({ name, isReadOnly }) => isReadOnly && name === each)
      ? `protected ${each}`
      : each,
  );
  const text = [
    `module ${name} interface;`,
    `export ${name} = (${exported.join(", ")});`,
    ...importsOf(["StandardOutput", ...earlier]),
    ...declarations,
    ...headings,
    "end.",
    `module ${name} implementation;`,
    ...routines,
    `to begin do ${compound(statements)};`,
    `to end do ${compound(report)};`,
    "end.\n",
  ];
  return [text.join("\n"), { ...declaring(cx, variables), block: outer.block }];
}

export function program(random: Random, isExtended: boolean): string {
  const style = styleOf(random, isExtended);
  const sized = isExtended ? random.several(style.isLax ? 1 : 0, 1, () => random.pick(SIZED)) : [];
  let cx: Context = {
    random,
    style,
    scope: new Map(),
    types: [INTEGER, BOOLEAN, CHAR, REAL, ...sized],
    block: newBlock(0),
    floor: 0,
    labels: [],
    functions: [],
    weight: 1,
    depth: isExtended ? random.pick([0, 1, 1, 2]) : random.between(1, 3),
    nesting: random.pick(isExtended ? [1, 1, 1, 2] : [1, 1, 2, 2, 2, 3]),
  };
  const modules: string[] = [];
  let source = "";
  for (
    let left = isExtended ? random.pick([...Array<number>(12).fill(0), 1, 1, 2]) : 0;
    left > 0;
    left--
  ) {
    const name = style.unique("part");
    const [text, after] = module(name, modules, cx);
    modules.push(name);
    source += text;
    cx = after;
  }
  const main = blockText(block("program", cx, firstTypes(cx, modules)));
  return `${source}${["program generated(output);", ...importsOf(modules), main].join("\n")}.\n`;
}
