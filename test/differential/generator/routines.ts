/** The headings of routines. */
import { anyParameterType, conformantDenoter, isResultType } from "./extended/schemata.js";
import {
  type Context,
  INTEGER,
  type Parameter,
  type Routine,
  schematic,
  sometimes,
  type Type,
  visible,
} from "./model.js";
import { Names } from "./names.js";
import { anyType } from "./types.js";

/** What a routine that is passed as an argument may cost. */
const FORMAL_COST = 300;

function formal(
  name: string,
  owner: Pick<Routine, "isPure" | "floor">,
  cx: Context,
): Routine | undefined {
  const models = visible(cx, "routine").filter(
    ({ parameters, isPure }) =>
      parameters.every((parameter) => "type" in parameter) && (isPure || !owner.isPure),
  );
  const model = cx.random.pick(models);
  return model && { ...model, name, floor: owner.floor, cost: FORMAL_COST };
}

export function newRoutine(name: string, cx: Context): Routine {
  const { random } = cx;
  const twin = random.chance(0.2) ? random.pick(visible(cx, "routine")) : undefined;
  const results = cx.types.filter((type) => isResultType(type, cx));
  const result = twin
    ? twin.result
    : random.chance(0.5)
      ? random.pick([INTEGER, random.pick(results)])
      : undefined;
  const isPure = twin ? twin.isPure : result !== undefined && random.chance(0.4);
  const floor = isPure ? cx.block.level + 1 : cx.floor;
  const names = new Names(cx, [name]);
  // Arguments can be found, and can alias, only if variables of the parameters' types exist.
  const usedType = (): Type => random.pick(visible(cx, "variable")).type;
  // Bound identifiers and `type of` mention the name of an open parameter, so nothing may hide it.
  const nameFor = (type: Type | undefined): string =>
    type && schematic(type).isOpen ? cx.style.unique("open") : names.ordinary();
  let type = usedType();
  const parameters =
    twin?.parameters.map((parameter) => ({
      ...parameter,
      name: nameFor("type" in parameter ? parameter.type : undefined),
    })) ??
    random.several(0, 3, (): Parameter | Routine => {
      if (random.chance(0.6)) type = random.chance(0.7) ? usedType() : anyType(cx);
      if (sometimes(cx, 0.6)) type = anyParameterType(cx) ?? type;
      const name = nameFor(type);
      return (
        (random.chance(0.15) && formal(name, { isPure, floor }, cx)) || {
          name,
          type,
          isVar: !isPure && random.chance(0.5),
        }
      );
    });
  return { kind: "routine", name, parameters, result, isPure, floor, cost: undefined };
}

export function heading({ name, parameters, result }: Routine): string {
  const list = parameters.map((parameter) =>
    "type" in parameter
      ? `${parameter.isVar ? "var " : ""}${parameter.name}: ${conformantDenoter(parameter) ?? parameter.type.name}`
      : heading(parameter),
  );
  return `${result ? "function" : "procedure"} ${name}${list.length > 0 ? `(${list.join("; ")})` : ""}${result ? `: ${result.name}` : ""}`;
}
