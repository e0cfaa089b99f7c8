/**
 * Chooses the local types and constants that move to the top level. A class or a table declared in
 * a function is made anew on every call, which is slow; so they move out, with all they mention.
 * TypeScript lets the type of an enumeration be declared nowhere else.
 * Whatever mentions a value of one activation, such as a parameter's bounds, stays where it is.
 */
import type { Owner, RoutineSymbol } from "../../check/model/symbols.js";
import { introducedBy, type NamedThing } from "../naming.js";
import { Mentions } from "./mentions.js";
import type { Usage } from "./usage.js";

/** Whether a name is declared in the heading of a routine, or of one of its routine parameters. */
function isInHeading(owner: Owner | undefined, routine: RoutineSymbol | undefined): boolean {
  if (owner?.kind !== "routine") return false;
  return owner === routine || (owner.isParameter && isInHeading(owner.owner, routine));
}

export function findHoisted(usage: Usage): Set<NamedThing> {
  const hoisted = new Set<NamedThing>();
  const hoist = (walk: (mentions: Mentions) => void, external?: RoutineSymbol): void => {
    const things: NamedThing[] = [];
    let dependsOnActivation = false as boolean;
    walk(
      new Mentions({
        enter: (definition) => {
          if (definition.owner?.kind !== "routine" || hoisted.has(definition)) return false;
          things.push(definition);
          if (definition.kind === "schema") things.push(definition.discriminants);
          if (definition.kind === "enumeration")
            for (const member of definition.members) things.push(member);
          return true;
        },
        value: ({ owner }) => {
          dependsOnActivation ||= owner?.kind === "routine" && !isInHeading(owner, external);
        },
      }),
    );
    if (!dependsOnActivation) for (const thing of things) hoisted.add(thing);
  };
  for (const { declarations } of usage.routines) {
    for (const declaration of declarations) {
      const { kind, symbol } = declaration;
      for (const { type } of introducedBy(declaration)) hoist((mentions) => mentions.type(type));
      if (kind === "constant" && ["array", "record", "set"].includes(symbol.type.kind))
        hoist((mentions) => mentions.definition(symbol));
      // A variable that outlives the routine which declares it.
      if (kind === "variable" && symbol.owner?.kind !== "routine") {
        hoist((mentions) => mentions.use(symbol));
        hoisted.add(symbol);
      }
      // The file of external routines imports the types of their headings.
      if (kind === "external") hoist((mentions) => mentions.heading(symbol), symbol);
    }
  }
  return hoisted;
}
