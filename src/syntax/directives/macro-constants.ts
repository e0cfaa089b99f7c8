/** Declares a constant for each `#define` of a number or a string that a program or module uses. */
import type { Span } from "../../source/source-file.js";
import type { ConstantDefinition, DeclarationPart, ProgramComponent } from "../ast.js";
import { expression } from "../build/expressions.js";
import { Reader } from "../build/reader.js";
import { parseText, type Reading } from "../pascal-parser.js";
import type { RepairedFile } from "../recovery/draft.js";
import type { MacroConstant } from "./macros.js";

interface Declaring extends Span {
  readonly parts: readonly DeclarationPart[];
}

/** They come first, wherever the `#define` stood: the key of each use says which one it means. */
export function withMacroConstants<Component extends ProgramComponent>(
  component: Component,
  reader: Reader,
  reading: Reading,
): Component {
  if (reader.macroUses.size === 0) return component;
  const declared = new Set<string>();

  function completed<Part extends Declaring>(part: Part): Part {
    // A declaration takes the comments before it, so these stand where the first one does.
    const start = part.parts.at(0)?.start ?? part.start;
    const place = { file: part.file, start, end: start };
    const definitions: ConstantDefinition[] = [];
    for (const [offset, constant] of reader.macroUses) {
      if (offset < part.start || offset >= part.end || declared.has(constant.key)) continue;
      declared.add(constant.key);
      definitions.push(definitionOf(constant, place, reader, reading));
    }
    return { ...part, parts: [{ kind: "constantPart", ...place, definitions }, ...part.parts] };
  }

  if (component.kind === "program") return { ...component, block: completed(component.block) };
  const { heading, block } = component;
  return { ...component, heading: heading && completed(heading), block: block && completed(block) };
}

/** The uses at their offsets in a text that repairs have changed. */
export function movedUses(uses: Reader["macroUses"], file: RepairedFile): Reader["macroUses"] {
  const moved = (start: number): number => file.moved({ file, start, end: start }).start;
  return new Map(
    [...uses].map(([offset, constant]) => {
      const nameStart = moved(constant.nameStart);
      const shift = nameStart - constant.nameStart;
      const [valueStart, valueEnd] = [constant.valueStart + shift, constant.valueEnd + shift];
      return [moved(offset), { ...constant, nameStart, valueStart, valueEnd }];
    }),
  );
}

function definitionOf(
  { key, name: text, nameStart, valueStart, valueEnd }: MacroConstant,
  place: Span,
  { file, dataEncoding, report }: Reader,
  reading: Reading,
): ConstantDefinition {
  const options = { rule: "Expression", offset: valueStart };
  const { ok, tree } = parseText(file.text.slice(0, valueEnd), reading, options);
  const reader = new Reader(tree, file, { dialect: reading.dialect, dataEncoding }, report, []);
  const span = { file, start: nameStart, end: nameStart + text.length };
  const name = { kind: "identifier", ...span, text, key } as const;
  // A repair may have removed the `#define`, along with the text around it.
  const value = ok ? expression(reader, tree.top) : ({ kind: "error", ...span } as const);
  return { kind: "constant", ...place, name, value };
}
