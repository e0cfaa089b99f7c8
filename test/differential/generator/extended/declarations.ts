/** What follows a block's variable part: structured constants, and types whose bounds are computed. */
import { fitted } from "../arithmetic.js";
import { integer } from "../expressions.js";
import {
  type Context,
  declaring,
  type Range,
  schematic,
  sometimes,
  type Type,
  type Variable,
} from "../model.js";
import { anyType } from "../types.js";
import { constantOf } from "./constructors.js";
import { indices } from "./schemata.js";
import { stringType } from "./strings.js";

interface Later {
  readonly lines: string[];
  readonly names: string[];
  readonly variables: Variable[];
  cx: Context;
}

/** A type, and its denoter. `bound` writes an expression whose value is in a range. */
function elasticType(
  name: string,
  earlier: readonly Variable[],
  bound: (range: Range) => string,
  cx: Context,
): [Type, string] {
  const { random } = cx;
  const model = random.pick(earlier.filter(({ type }) => schematic(type).family));
  return random.oneOf<[Type, string]>(
    [
      2,
      () => {
        const component = anyType(cx, 2);
        return [
          {
            kind: "array",
            name,
            isPacked: false,
            index: indices(1, 2),
            component,
            isElastic: true,
          },
          `array [${bound({ low: 0, high: 1 })}..${bound({ low: 2, high: 4 })}] of ${component.name}`,
        ];
      },
    ],
    [1, () => [stringType(name, { low: 5, high: 8 }), `string(${bound({ low: 5, high: 8 })})`]],
    [
      5,
      () => {
        if (!model) return undefined;
        const { open } = schematic(model.type).family!;
        const actuals = schematic(open).discriminants!.map((each) =>
          open.kind === "string" || random.chance(0.6)
            ? `${model.name}.${each.name}`
            : bound(each.type as Range),
        );
        return [{ ...open, name, isOpen: false } as Type, `${open.name}(${actuals.join(", ")})`];
      },
    ],
  );
}

/** `before` is the context in which the block is entered, where none of its variables has a value. */
export function laterDeclarations(
  earlier: readonly Variable[],
  before: Context,
  cx: Context,
): Later {
  const { random, style } = cx;
  const { level } = cx.block;
  const later: Later = { lines: [], names: [], variables: [], cx };
  if (sometimes(cx, 0.2)) {
    const type = random.pick(cx.types.filter(({ kind }) => kind === "array" || kind === "record"));
    const value = type && constantOf(type, cx);
    if (value?.startsWith("[")) {
      const name = style.unique("table");
      later.lines.push(`const ${name} = ${type.name}${value};`);
      later.names.push(name);
      later.cx = declaring(cx, [{ kind: "variable", name, type, level, isReadOnly: true }]);
    }
  }
  if (sometimes(cx, 0.3)) {
    const bound = (range: Range): string =>
      fitted(integer({ ...before, depth: level > 0 ? random.between(0, 1) : -1 }), range).text;
    const [type, denoter] = elasticType(style.unique("elastic"), earlier, bound, cx);
    const variable: Variable = { kind: "variable", name: style.unique("made"), type, level };
    later.lines.push(
      ...(random.chance(0.5)
        ? [`type ${type.name} = ${denoter};`, `var ${variable.name}: ${type.name};`]
        : [`var ${variable.name}: ${denoter};`, `type ${type.name} = type of ${variable.name};`]),
    );
    later.names.push(type.name, variable.name);
    later.variables.push(variable);
    later.cx = { ...declaring(later.cx, [variable]), types: [...cx.types, type] };
  }
  return later;
}
