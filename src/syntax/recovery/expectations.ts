/** What the parser expected, in Pascal's words. */
import type { ParseFailure, Parser, Reporting } from "../../peg/support/index.js";
import type { Rule } from "../generated/rules.js";

export const aName = "a name";
export const anExpression = "an expression";
export const aType = "a type";
export const aStatement = "a statement";
export const aDeclaration = "a declaration";
const anOperator = "an operator";

/** Rules that are named as a whole when they fail where they start. */
const phrases: Readonly<Record<string, readonly (keyof typeof Rule)[]>> = {
  [aName]: ["Identifier"],
  [anExpression]: [
    "Expression",
    "SimpleExpression",
    "Term",
    "Factor",
    "Primary",
    "SignedFactor",
    "ComponentValue",
    "ListedValue",
  ],
  [aType]: [
    "TypeDenoter",
    "ComponentType",
    "OrdinalType",
    "NewType",
    "TypeInquiry",
    "DiscriminatedSchema",
    "TypeName",
    "ResultType",
    "ParameterForm",
    "ConformantArrayForm",
  ],
  [aStatement]: [
    "StructuredStatement",
    "AssignmentStatement",
    "ProcedureStatement",
    "GotoStatement",
    "ReturnStatement",
  ],
  [anOperator]: [
    "RelationalOperator",
    "AddingOperator",
    "MultiplyingOperator",
    "ExponentiatingOperator",
  ],
  [aDeclaration]: [
    "ImportPart",
    "LabelDeclarationPart",
    "ConstantDefinitionPart",
    "TypeDefinitionPart",
    "VariableDeclarationPart",
    "ProcedureDeclaration",
    "FunctionDeclaration",
    "ProcedureAndFunctionHeadingPart",
    "RemoteDirective",
  ],
  "a parameter": ["FormalParameterSection"],
  "a case constant": ["CaseConstantList"],
  "a label": ["Label"],
  "a string": ["CharacterString"],
  "[": ["LeftBracket"],
  "]": ["RightBracket"],
  "^": ["UpArrow"],
};
const phraseOfRule = new Map<string, string>(
  Object.entries(phrases).flatMap(([phrase, rules]) =>
    rules.map((rule) => [rule, phrase] as const),
  ),
);

const tokenRules = [
  "Identifier",
  "UnsignedConstant",
  "UnsignedInteger",
  "CharacterString",
  "LeftBracket",
  "RightBracket",
  "UpArrow",
];
const isKeywordRule = (rule: string): boolean => /^[A-Z][A-Z_]+$/.test(rule);

/** How the parser is to describe each of its rules that fails. */
export function reportingFor({ rules }: Parser): Readonly<Record<string, Reporting>> {
  const keywordRules = rules.map(({ name }) => name).filter(isKeywordRule);
  return Object.fromEntries([
    ...[...phraseOfRule.keys()].map((rule) => [rule, "name"] as const),
    ...[...tokenRules, ...keywordRules].map((rule) => [rule, "token"] as const),
    ...["_", "Sign"].map((rule) => [rule, "hidden"] as const),
  ]);
}

export function expectedAt({ expected }: ParseFailure): string[] {
  const words = expected.flatMap(({ kind, text }) => {
    if (kind === "literal") return text;
    if (kind !== "rule") return [];
    return phraseOfRule.get(text) ?? (isKeywordRule(text) ? text.toLowerCase() : []);
  });
  return [...new Set(words)];
}

export const isPhrase = (expected: string): boolean => expected.includes(" ");

/** What could merely prolong the text before the error, least likely first. Named only if nothing else is. */
const prolongations = [
  [anOperator, "::", "value", "name", "a label"],
  ["[", "^", ".", "(", "qualified", "only", "interface", "external", "otherwise", "else", "=>"],
  ["..", "=", "in", "to"],
];

/** "';' or 'end'". */
export function describeExpected(expected: readonly string[]): string {
  // After a name that begins a statement, ':' would only make it a label.
  let kept = expected.includes(":=") ? expected.filter((item) => item !== ":") : expected;
  for (const tier of expected.includes("downto") ? prolongations.slice(0, 2) : prolongations) {
    const rest = kept.filter((item) => !tier.includes(item));
    if (rest.length > 0) kept = rest;
  }
  const items = kept.map((item) => (isPhrase(item) ? item : `'${item}'`));
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items[0];
}
