/** Defining names and resolving their uses. */
import { isSwapOf, slipsBetween } from "../source/slips.js";
import type { Dialect } from "../language/dialect.js";
import type { Span } from "../source/source-file.js";
import type * as ast from "../syntax/ast.js";
import type { Block, Context } from "./context.js";
import * as say from "./messages/names.js";
import { classWithin } from "./model/classes.js";
import { builtInUnitHint } from "./modules/built-in.js";
import { impliedFile } from "./modules/implied-files.js";
import { belongsTo, missingNameHint, outOfScopeFeature } from "./required/foreign-names.js";
import { errorMeaning, hiddenKey, type Meaning, type Region, type Scope } from "./scope.js";

/** Each suggestion reads every name in scope, so a file full of errors would take quadratic time. */
const MAX_ERRORS_WITH_SUGGESTIONS = 100;

export function define(
  name: ast.Identifier,
  meaning: Meaning,
  cx: Context,
  region: Region = cx.block.region,
): void {
  cx.noteName(name, meaning);
  const earlier = region.bindings.get(name.key);
  if (earlier?.span && earlier.meaning.kind !== "error") {
    if (earlier.origin === "declared") {
      cx.report(say.duplicateName(name, name.text, earlier.span));
      // Its uses may mean either definition.
      meaning = cx.unknownMeaning;
    } else if (earlier.origin === "imported") {
      cx.tolerate(say.redefinesImport(name, name.text, earlier.span), "redefined import");
    } else {
      cx.tolerate(
        say.usedBeforeDefinition(name, name.text, earlier.span),
        "name used, then hidden",
      );
    }
  }
  region.bindings.set(name.key, { meaning, origin: "declared", span: name, spelling: name.text });
  cx.faults?.note({ kind: "definition", region, key: name.key });
  if (cx.errorCount > 0 && region === cx.block.region) explainEarlyUses(name, meaning, cx);
}

function explainEarlyUses(name: ast.Identifier, meaning: Meaning, cx: Context): void {
  for (const { diagnostic, block } of cx.undeclared.get(name.key) ?? []) {
    let user: Block | undefined = block;
    while (user && user !== cx.block) user = user.parent;
    if (!user) continue;
    const { span } = cx.diagnostics[diagnostic];
    cx.diagnostics[diagnostic] = say.usedTooEarly(
      span,
      textOf(span),
      name,
      meaning.kind,
      span.start > name.start,
    );
  }
}

/** Keeps a name that an error has left unknown from causing further errors. */
export function defineUnknown(name: ast.Identifier, cx: Context): void {
  const { bindings } = cx.block.region;
  // An outer meaning must not go on serving for what may have been declared here.
  const earlier = bindings.get(name.key);
  if (earlier && (earlier.origin === "declared" || !cx.faults)) return;
  bindings.set(name.key, {
    meaning: cx.unknownMeaning,
    origin: "declared",
    span: name,
    spelling: name.text,
  });
}

export function resolve(name: ast.Identifier, cx: Context): Meaning {
  const meaning = cx.scope.lookUp(name.key, name) ?? impliedFile(name, cx);
  if (!meaning || meaning.kind === "error") cx.unknownNameCount++;
  if (!meaning) return reportUnknown(name, cx);
  cx.noteName(name, meaning);
  if (meaning.kind === "ambiguous") {
    cx.report(say.conflictingImports(name, name.text, meaning.first, meaning.second));
    return errorMeaning;
  }
  if (meaning.kind !== "variable" || meaning.role === "standard") {
    // A key with a space stands for a form, which the syntax layer has recorded.
    if (cx.dialect.isAddedName(name.key, meaning) && !name.key.includes(" "))
      cx.noteExtension(name, `'${name.key}'`);
  }
  return meaning;
}

export function resolveQualified(name: ast.QualifiedName, cx: Context): Meaning {
  if (!name.qualifier) return resolve(name.name, cx);
  const members = interfaceNamed(name.qualifier, cx);
  if (members) return resolveMember(name.qualifier, members, name.name, cx);
  reportWrongKind(name.qualifier, resolve(name.qualifier, cx), "an imported interface", cx);
  return errorMeaning;
}

/** What `name` or `interface.name` means. Undefined if the expression is anything else. */
export function resolveIfName(node: ast.Expression, cx: Context): Meaning | undefined {
  if (node.kind === "identifier") return resolve(node, cx);
  if (node.kind !== "field" || node.base.kind !== "identifier") return undefined;
  const meaning = cx.lookUp(node.base);
  if (!meaning || meaning.kind === "error") return undefined;
  const members = meaning.kind === "interface" ? meaning.members : undefined;
  if (members) return resolveMember(node.base, members, node.name, cx);
  // An interface often has the name of a type or a routine that it exports.
  if (mayHaveFields(meaning, node.name.key)) return undefined;
  const hidden = interfaceNamed(node.base, cx);
  return hidden?.has(node.name.key) ? resolveMember(node.base, hidden, node.name, cx) : undefined;
}

function mayHaveFields(meaning: Meaning, key: string): boolean {
  switch (meaning.kind) {
    case "variable":
    case "constant":
      if (classWithin(meaning.type)?.class.members.has(key)) return true;
      return meaning.type.kind === "record"
        ? meaning.type.fields.has(key)
        : !!meaning.type.schemata;
    case "routine":
      return !!meaning.result && mayHaveFields(meaning.result, key);
    case "protected":
      return mayHaveFields(meaning.symbol, key);
    default:
      return (
        meaning.kind === "withField" || meaning.kind === "method" || meaning.kind === "reference"
      );
  }
}

function interfaceNamed(
  name: ast.Identifier,
  cx: Context,
): ReadonlyMap<string, Meaning> | undefined {
  const meaning = cx.scope.lookUp(hiddenKey("interface", name.key), name);
  return meaning?.kind === "interface" ? meaning.members : undefined;
}

function resolveMember(
  qualifier: ast.Identifier,
  members: ReadonlyMap<string, Meaning>,
  name: ast.Identifier,
  cx: Context,
): Meaning {
  const meaning = members.get(name.key);
  if (meaning) cx.noteName(name, meaning);
  if (meaning) return meaning;
  if (!isIncomplete(cx.scope)) {
    const similar = closestName(name.text, members.keys(), cx);
    cx.report(say.notInInterface(name, name.text, qualifier.text, similar));
  } else cx.faults?.fault(cx.faults.gaps);
  return errorMeaning;
}

function isIncomplete(innermost: Scope): boolean {
  for (let scope: Scope | undefined = innermost; scope; scope = scope.parent) {
    if (scope.isIncomplete) return true;
  }
  return false;
}

function reportUnknown(name: ast.Identifier, cx: Context): Meaning {
  if (isIncomplete(cx.scope)) {
    cx.faults?.fault(cx.faults.gaps);
    return errorMeaning;
  }
  const feature = outOfScopeFeature(name.key);
  const { dialect } = cx;
  const provider = dialect.alternative(({ library }) => library.has(name.key));
  if (name.key === "input" || name.key === "output") {
    cx.report(say.standardFileMissing(name, name.key, cx.unit.kind));
  } else if (provider && dialect.isStandard) {
    cx.report(say.outsideDialect(name, `'${name.text}'`, dialect.title, provider.advice));
  } else if (feature && !provider) {
    cx.report(say.unsupportedName(name, name.text, feature));
  } else {
    const diagnostic = cx.diagnostics.length;
    cx.report(say.undeclaredName(name, name.text, hintFor(name, provider, cx)));
    const reports = cx.undeclared.get(name.key) ?? [];
    if (cx.diagnostics.length > diagnostic) reports.push({ diagnostic, block: cx.block });
    cx.undeclared.set(name.key, reports);
  }
  defineUnknown(name, cx);
  return errorMeaning;
}

/** `provider` is another dialect, which predefines the name. */
function hintFor(
  name: ast.Identifier,
  provider: Dialect | undefined,
  cx: Context,
): string | undefined {
  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent) {
    const bindings = "bindings" in scope ? (scope as Region).bindings : undefined;
    if (!bindings || cx.errorCount > MAX_ERRORS_WITH_SUGGESTIONS) continue;
    for (const [key, { meaning }] of bindings) {
      if (meaning.kind !== "interface" || !meaning.members.has(name.key)) continue;
      const qualifier = key.split(" ").at(-1);
      return `It is imported qualified: write '${qualifier}.${name.text}'.`;
    }
  }
  if (provider && !belongsTo(cx.dialect.title, name.key))
    return `It is predefined in ${provider.title}. ${provider.advice}`;
  const unitHint = builtInUnitHint(name.key, cx.dialect);
  return (
    unitHint ?? missingNameHint(name.key) ?? say.didYouMean(closestName(name.text, visible(cx), cx))
  );
}

function* visible(cx: Context): Iterable<string> {
  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent) yield* scope.names();
}

/** The candidate that `name` is most likely a misspelling of, if any is near enough. */
export function closestName(
  name: string,
  candidates: Iterable<string>,
  cx: Context,
): string | undefined {
  if (cx.errorCount > MAX_ERRORS_WITH_SUGGESTIONS) return undefined;
  const key = name.toLowerCase();
  let best: string | undefined;
  let least = Math.floor(key.length / 3) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - key.length) >= least || candidate.includes(" ")) continue;
    const other = candidate.toLowerCase();
    const edits = slipsBetween(key, other);
    if (edits < least && (isSwapOf(key, other) || isLikelySlip(key, other, edits, cx))) {
      [best, least] = [candidate, edits];
    }
  }
  return best;
}

/** Among short names, and among the many predefined ones, something is always near by chance. */
function isLikelySlip(key: string, candidate: string, edits: number, cx: Context): boolean {
  if (cx.dialect.library.has(candidate)) {
    return Math.max(key.length, candidate.length) > 4 * edits && key[0] === candidate[0];
  }
  return key.length > 4 || key[0] === candidate[0];
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** Reports that a name is not what its place needs, unless it has been reported already. */
export function reportWrongKind(name: Span, meaning: Meaning, wanted: string, cx: Context): void {
  if (meaning.kind !== "error") cx.report(say.wrongKindOfName(name, textOf(name), meaning, wanted));
}
