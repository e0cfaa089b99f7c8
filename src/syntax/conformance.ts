/** For --std: finds the forms in a parse tree that the chosen standard lacks, and names them. */
import type { PackedTree } from "../peg/support/index.js";
import type { Report } from "../source/diagnostic.js";
import type { Standard } from "../source/settings.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { Comment } from "./ast.js";
import { Rule } from "./generated/dialect.js";
import { outsideStandard, reservedWord } from "./messages.js";
import { extendedWordSymbols } from "./words.js";

/** A feature's name, or a test that gives the name if the node uses one. */
type Feature = string | ((tree: PackedTree, node: number) => string | undefined);
type Features = ReadonlyMap<number, Feature>;

const extensions: Features = new Map<number, Feature>([
  [Rule.TrailingText, "text after the final 'end.'"],
  [Rule.NamedLabel, "a name as a label"],
  [Rule.CodedString, "character codes such as #10"],
  [Rule.HexadecimalNumber, "numbers such as $ff"],
  [Rule.TypedConstantDefinition, "a constant with a type"],
  [Rule.Initializer, "'=' to give a variable its first value"],
  [Rule.BracketedCapacity, "a capacity in brackets"],
  [Rule.EmptyParameterList, "an empty parameter list"],
  [Rule.ConstantParameterSpecification, "'const' parameters"],
  [Rule.SchemaInHeading, "discriminants in a routine heading"],
  [Rule.ExternalDirective, "external routines"],
  [Rule.ExternalInterface, "external modules"],
  [Rule.SpacedAndThen, "the operator 'and then'"],
  [Rule.SpacedOrElse, "the operator 'or else'"],
  [Rule.REM, "the operator 'rem'"],
  [Rule.SHL, "the operator 'shl'"],
  [Rule.SHR, "the operator 'shr'"],
  [Rule.XOR, "the operator 'xor'"],
  [Rule.SignedFactor, "a sign directly after an operator"],
  [Rule.TypeView, "type views with '::'"],
  [Rule.ReturnStatement, "'return' statements"],
  [Rule.ElseForOtherwise, "'else' for the remaining cases"],
  [Rule.ExportAll, "exporting 'all'"],
  [Rule.FurtherImportPart, "a second 'import' in one block"],
  [Rule.ImportFile, "naming the file of an import"],
  [
    Rule.Identifier,
    when("an underscore at either end of a name, or two in a row", textIs(/^_|__|_$/)),
  ],
  [Rule.Label, when("a label above 9999", textIs(/^0*[1-9]\d{4,}$/))],
  [Rule.UnsignedInteger, when("a word directly after a number", touchesWord)],
  [Rule.UnsignedReal, when("a word directly after a number", touchesWord)],
  [Rule.ModuleDeclaration, mismatchedModuleDirective],
]);

const extendedPascal: Features = new Map<number, Feature>([
  [Rule.ModuleDeclaration, "modules"],
  [Rule.ImportPart, "imports"],
  [Rule.ImportedInterfaceIdentifier, "qualified names"],
  [Rule.OTHERWISE, when("'otherwise'", textIs(/^otherwise$/i))],
  [Rule.InitialStateSpecifier, "initial states with 'value'"],
  [Rule.BINDABLE, "bindable types"],
  [Rule.RestrictedType, "restricted types"],
  [Rule.TypeInquiry, "'type of'"],
  [Rule.FormalDiscriminantPart, "schemata"],
  [Rule.DiscriminatedSchema, "types with discriminants, such as string(n)"],
  [Rule.PROTECTED, "protected parameters"],
  [Rule.ResultVariableSpecification, "result variables"],
  [Rule.ExponentiatingOperator, "the operators '**' and 'pow'"],
  [Rule.AND_THEN, "the operator 'and_then'"],
  [Rule.OR_ELSE, "the operator 'or_else'"],
  [Rule.ExtendedNumber, "numbers with a base"],
  [Rule.SetMemberIteration, "'for ... in'"],
  [Rule.StructuredValueConstructor, "structured values"],
  [Rule.SubstringVariable, "substrings"],
  [Rule.SubstringFunctionAccess, "substrings"],
  [Rule.ComponentFunctionAccess, "selecting from a function's result"],
  [Rule.FunctionIdentifiedVariable, "'^' after a function call"],
  [Rule.AddingOperator, when("the operator '><'", textIs(/^><$/))],
  [Rule.CharacterString, when("an empty string", textIs(/^''$/))],
  [Rule.Identifier, when("an underscore in a name", textIs(/^[a-z\d]+(_[a-z\d]+)+$/i))],
  [
    Rule.FileType,
    when("direct-access files", (tree, node) => tree.child(node, Rule.IndexType) !== 0),
  ],
  [
    Rule.CaseRange,
    when(
      "a range of case constants",
      (tree, node) => tree.nextSibling(tree.firstChild(node)) !== 0,
    ),
  ],
  [Rule.ConstantExpression, when("an expression as a constant", isNotPlainConstant)],
  [Rule.SubrangeBound, when("an expression as a bound", isNotPlainConstant)],
]);

type Test = (tree: PackedTree, node: number) => boolean;

function when(feature: string, test: Test): Feature {
  return (tree, node) => (test(tree, node) ? feature : undefined);
}

function textIs(pattern: RegExp): Test {
  return (tree, node) => pattern.test(tree.text(node));
}

function touchesWord(tree: PackedTree, node: number): boolean {
  return /[a-z]/i.test(tree.input.charAt(tree.matchEnd(node)));
}

/** 6.11.1: a heading has the directive `interface` exactly when no block follows it. */
function mismatchedModuleDirective(tree: PackedTree, node: number): string | undefined {
  const heading = tree.child(node, Rule.ModuleHeading);
  if (heading === 0) return undefined;
  const hasBlock = tree.child(node, Rule.ModuleBlock) !== 0;
  if (hasBlock !== (tree.child(heading, Rule.InterfaceDirective) !== 0)) return undefined;
  return hasBlock
    ? "a block after a module heading marked 'interface'"
    : "a module heading with neither 'interface' nor a block";
}

/** ISO 7185, 6.3: a constant is a string, or a number or a name with perhaps a sign. */
function isNotPlainConstant(tree: PackedTree, node: number): boolean {
  for (;;) {
    const rule = tree.rule(node);
    if (rule === Rule.NIL || rule === Rule.ParenthesizedExpression) return true;
    if (tree.firstChild(node) === 0) return false;
    node = tree.firstChild(node);
    if (tree.rule(node) === Rule.Sign) node = tree.nextSibling(node);
    if (tree.nextSibling(node) !== 0) return true;
  }
}

/** ISO 7185, 6.2.1: each part at most once, in this order. */
const partOrder: readonly (readonly [number, string])[] = [
  [Rule.LabelDeclarationPart, "a 'label' part"],
  [Rule.ConstantDefinitionPart, "a 'const' part"],
  [Rule.TypeDefinitionPart, "a 'type' part"],
  [Rule.VariableDeclarationPart, "a 'var' part"],
  [Rule.ProcedureAndFunctionDeclarationPart, "a routine"],
];

export function checkConformance(
  tree: PackedTree,
  file: SourceFile,
  comments: readonly Comment[],
  std: Standard,
  report: Report,
): void {
  const spanOf = (node: number): Span => ({
    file,
    start: tree.matchStart(node),
    end: tree.matchEnd(node),
  });
  const refusedNames = new Set<string>();

  function refuses(features: Features, node: number): boolean {
    const entry = features.get(tree.rule(node));
    const feature = typeof entry === "function" ? entry(tree, node) : entry;
    if (feature) report(outsideStandard(spanOf(node), feature, std, features === extendedPascal));
    return feature !== undefined;
  }

  function isRefused(node: number): boolean {
    return (std === "iso7185" && refuses(extendedPascal, node)) || refuses(extensions, node);
  }

  /** A name is refused once, however often it is used. */
  function checkName(node: number): void {
    const key = tree.text(node).toLowerCase();
    if (refusedNames.has(key)) return;
    const isReserved = std === "iso10206" && extendedWordSymbols.has(key);
    if (isReserved) report(reservedWord(spanOf(node), tree.text(node)));
    if (isReserved || isRefused(node)) refusedNames.add(key);
  }

  function checkPartOrder(block: number): void {
    let previous = -1;
    for (let part = tree.firstChild(block); part !== 0; part = tree.nextSibling(part)) {
      const place = partOrder.findIndex(([rule]) => rule === tree.rule(part));
      if (place >= 0 && place <= previous) {
        const feature = `${partOrder[place][1]} after ${partOrder[previous][1]}`;
        report(outsideStandard(spanOf(tree.firstChild(part)), feature, std, true));
      }
      previous = place;
    }
  }

  const lineComment = comments.find((comment) => comment.style === "line");
  if (lineComment)
    report(outsideStandard(lineComment, "comments that begin with '//'", std, false));

  // In source order, without recursion. What a refused node holds is not reported again.
  const pending = [tree.firstChild(tree.top)];
  for (let node; (node = pending.pop()) !== undefined;) {
    if (node === 0) continue;
    pending.push(tree.nextSibling(node));
    const rule = tree.rule(node);
    if (rule === Rule.Block && std === "iso7185") checkPartOrder(node);
    if (rule === Rule.ProgramWithoutHeading) {
      report(outsideStandard(spanOf(node), "a program without a heading", std, false));
    }
    if (rule === Rule.Identifier) checkName(node);
    else if (!isRefused(node)) pending.push(tree.firstChild(node));
  }
}
