/** Replaces the errors about names that another dialect predefines by one, which names that dialect. */
import type { Dialect } from "../language/dialect.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Context } from "./context.js";
import { namesOfDialect } from "./messages/names.js";

/** A single name may be a slip, or the program's own, so it keeps its message and hint. */
export function withDialectNamed({
  diagnostics,
  undeclared,
  dialect,
  parsed,
}: Context): Diagnostic[] {
  if (undeclared.size === 0) return diagnostics;
  // A name that was declared after all has got another error by now.
  const missing = [...undeclared]
    .map(([key, uses]) => ({ key, errors: uses.map(({ diagnostic }) => diagnostics[diagnostic]) }))
    .filter(({ errors }) => errors.length > 0 && errors.every(({ code }) => code === "E2001"));
  const explainedBy = (other: Dialect): typeof missing =>
    missing.filter(({ key }) => other.library.has(key));
  const worth = (other: Dialect): number =>
    explainedBy(other).length + (other.signs?.test(parsed.file.text) ? 0.5 : 0);
  const best = dialect.alternatives.toSorted((a, b) => worth(b) - worth(a)).at(0);
  const explained = best ? explainedBy(best) : [];
  if (!best || explained.length < 2) return diagnostics;
  const replaced = new Set(explained.flatMap(({ errors }) => errors));
  const keys = explained.map(({ key }) => key);
  return [
    ...diagnostics.filter((each) => !replaced.has(each)),
    namesOfDialect(explained[0].errors[0].span, keys, best.title, best.advice),
  ];
}
