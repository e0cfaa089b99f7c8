/** Replaces the errors about many undeclared names by one, where they have a common cause. */
import type { Dialect } from "../language/dialect.js";
import type { Diagnostic } from "../source/diagnostic.js";
import type { Span } from "../source/source-file.js";
import type { Context } from "./context.js";
import { at, namesOfDialect } from "./messages/names.js";

export function withCommonCauses(cx: Context): Diagnostic[] {
  const { unreadInclude } = cx.parsed;
  if (!unreadInclude) return withDialectNamed(cx);
  const [first, ...others] = cx.diagnostics.filter(({ code }) => code === "E2001");
  const dropped = new Set(others);
  return cx.diagnostics
    .filter((each) => !dropped.has(each))
    .map((each) => (each === first ? inUnreadFile(each, unreadInclude) : each));
}

function inUnreadFile(undeclared: Diagnostic, include: Span): Diagnostic {
  const hint =
    "It may be in the file that is not included. So may other names, which are not listed.";
  return { ...undeclared, hint, related: at(include, "epc does not include a file here") };
}

/** Names that another dialect predefines. A single one may be a slip, so it keeps its own error. */
function withDialectNamed({ diagnostics, undeclared, dialect, parsed }: Context): Diagnostic[] {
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
