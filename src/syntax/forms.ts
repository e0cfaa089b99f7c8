/** The features that show in a parse tree of the common grammar, by the rule that shows them. */
import type { Feature } from "../language/features.js";
import type { PackedTree } from "../peg/support/index.js";
import type { Form } from "./extension-points.js";
import { Rule } from "./generated/rules.js";

type Test = NonNullable<Form["when"]>;

const always = (feature: Feature): Form[] => [{ feature }];

function textIs(pattern: RegExp): Test {
  return (tree, node) => pattern.test(tree.text(node));
}

const touchingWord: Form = {
  feature: "word directly after a number",
  when: (tree, node) => /[a-z]/i.test(tree.input.charAt(tree.matchEnd(node))),
};

/** Of the forms of one rule, only the first that the dialect lacks is refused. */
export const commonForms: Partial<Record<keyof typeof Rule, readonly Form[]>> = {
  // What ISO 10206 added.
  ImportPart: always("imports"),
  ImportedInterfaceIdentifier: always("qualified names"),
  OTHERWISE: [{ feature: "'otherwise'", when: textIs(/^otherwise$/i) }],
  InitialStateSpecifier: always("initial states with 'value'"),
  BINDABLE: always("bindable types"),
  RestrictedType: always("restricted types"),
  TypeInquiry: always("'type of'"),
  FormalDiscriminantPart: always("schemata"),
  DiscriminatedSchema: always("types with discriminants, such as string(n)"),
  PROTECTED: always("protected parameters"),
  ResultVariableSpecification: always("result variables"),
  ExponentiatingOperator: always("the operators '**' and 'pow'"),
  AND_THEN: always("the operator 'and_then'"),
  OR_ELSE: always("the operator 'or_else'"),
  ExtendedNumber: always("numbers with a base"),
  SetMemberIteration: always("'for ... in'"),
  StructuredValueConstructor: always("structured values"),
  SubstringVariable: always("substrings"),
  SubstringFunctionAccess: always("substrings"),
  ComponentFunctionAccess: always("selecting from a function's result"),
  FunctionIdentifiedVariable: always("'^' after a function call"),
  AddingOperator: [{ feature: "the operator '><'", when: textIs(/^><$/) }],
  CharacterString: [{ feature: "an empty string", when: textIs(/^''$/) }],
  FileType: [
    {
      feature: "direct-access files",
      when: (tree, node) => tree.child(node, Rule.IndexType) !== 0,
    },
  ],
  CaseRange: [
    {
      feature: "a range of case constants",
      when: (tree, node) => tree.nextSibling(tree.firstChild(node)) !== 0,
    },
  ],
  ConstantExpression: [{ feature: "an expression as a constant", when: isNotPlainConstant }],
  SubrangeBound: [{ feature: "an expression as a bound", when: isNotPlainConstant }],
  ModuleDeclaration: [
    { feature: "modules" },
    { feature: "block after an interface", when: hasDirectiveAndBlock(true) },
    { feature: "module heading alone", when: hasDirectiveAndBlock(false) },
  ],
  Identifier: [
    { feature: "name with a leading underscore", when: textIs(/^_/) },
    { feature: "name with a trailing or doubled underscore", when: textIs(/^[^_].*(__|_$)/) },
    { feature: "an underscore in a name", when: textIs(/_/) },
  ],

  // What the common dialect added.
  ProgramWithoutHeading: [{ feature: "program without a heading", isWrapper: true }],
  TrailingText: always("text after the final 'end.'"),
  NamedLabel: always("identifier as a label"),
  Label: [{ feature: "label above 9999", when: textIs(/^0*[1-9]\d{4,}$/) }],
  UnsignedInteger: [touchingWord],
  UnsignedReal: [touchingWord],
  CodedString: always("character code"),
  HexadecimalNumber: always("number with '$'"),
  TypedConstantDefinition: always("typed constant"),
  Initializer: always("initial value after '='"),
  PackedSubrange: always("packed subrange"),
  BracketedCapacity: always("capacity in brackets"),
  EmptyParameterList: always("empty parameter list"),
  ConstantParameterSpecification: always("const parameter"),
  UntypedParameters: always("untyped parameter"),
  SchemaInHeading: always("discriminants in a routine heading"),
  ExternalDirective: always("external routine"),
  ExternalInterface: always("external module"),
  SpacedAndThen: always("operator 'and then'"),
  SpacedOrElse: always("operator 'or else'"),
  REM: always("operator 'rem'"),
  SHL: always("operator 'shl'"),
  SHR: always("operator 'shr'"),
  XOR: always("operator 'xor'"),
  SignedFactor: always("sign after an operator"),
  TypeView: always("type view '::'"),
  ReturnStatement: always("'return'"),
  ElseForOtherwise: always("'else' in a case statement"),
  ExportAll: always("export all"),
  FurtherImportPart: always("second import part"),
  ImportFile: always("import from a named file"),
};

/** 6.11.1: a heading has the directive `interface` exactly when no block follows it. */
function hasDirectiveAndBlock(both: boolean): Test {
  return (tree, node) => {
    const heading = tree.child(node, Rule.ModuleHeading);
    return (
      heading !== 0 &&
      (tree.child(node, Rule.ModuleBlock) !== 0) === both &&
      (tree.child(heading, Rule.InterfaceDirective) !== 0) === both
    );
  };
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
