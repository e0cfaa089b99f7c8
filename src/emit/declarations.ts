/** Declarations, imports and exports as ts-morph structures, which ts-morph prints. */
import {
  type ImportSpecifierStructure,
  type OptionalKind,
  type StatementStructures,
  StructureKind,
  VariableDeclarationKind,
} from "ts-morph";
import { isTrivia } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";
import { classStructure, interfaceStructure } from "./classes.js";
import { Gaps, printFilled } from "./gaps.js";
import type { Lines } from "./lines.js";
import { callableStructure, type Surroundings, valueStructure } from "./signatures.js";
import { escaped, INDENT, LINE_WIDTH, typeText } from "./text.js";

const KEYWORDS = { let: VariableDeclarationKind.Let, const: VariableDeclarationKind.Const };

export function printDeclaration(
  declaration: js.Declaration,
  indent: string,
  lines: Lines,
  printList: Surroundings["printList"],
): void {
  if (declaration.kind === "enum") return printEnumeration(declaration, lines);
  const gaps = new Gaps();
  const around = { gaps, indent, printList, printBlankLine: () => lines.add("") };
  const isHollow = declaration.kind === "class" && declaration.members.every(isTrivia);
  // A structure without members has no place for comments, so they go above it.
  if (isHollow) printList(declaration.members.filter(isTrivia), indent);
  gaps.print(structureOf(declaration, around), indent, lines, isHollow);
}

/** Each member also has a line of its own, as a constant, so here they share lines. */
function printEnumeration({ binding, members, isExported }: js.Enumeration, lines: Lines): void {
  const structure: StatementStructures = {
    kind: StructureKind.Enum,
    isExported,
    hasDeclareKeyword: true,
    isConst: true,
    name: binding.text,
    members: members.map(({ text }) => ({ name: text })),
  };
  printFilled(structure, lines);
}

function structureOf(
  declaration: Exclude<js.Declaration, js.Enumeration>,
  around: Surroundings,
): StatementStructures {
  const { binding, isExported } = declaration;
  const name = binding.text;
  const lead = isExported ? "export " : "";
  switch (declaration.kind) {
    case "variable":
      return {
        kind: StructureKind.VariableStatement,
        isExported,
        declarationKind: KEYWORDS[declaration.keyword],
        declarations: [valueStructure(declaration, name, `${lead}${declaration.keyword} `, around)],
      };
    case "typeAlias":
      return { kind: StructureKind.TypeAlias, isExported, name, type: typeText(declaration.type) };
    case "function":
      return {
        kind: StructureKind.Function,
        isExported,
        ...callableStructure(declaration, name, `${lead}function `, around),
      };
    case "class":
      return (declaration.isInterface ? interfaceStructure : classStructure)(declaration, around);
    default:
      return assertNever(declaration);
  }
}

export function printImport({ specifier, namespace, names }: js.Import, lines: Lines): void {
  const gaps = new Gaps();
  const isAllTypes = names.length > 0 && names.every(({ isTypeOnly }) => isTypeOnly);
  const namedImports = names.map(
    ({ exported, local, isTypeOnly }): OptionalKind<ImportSpecifierStructure> => ({
      name: exported,
      alias: exported === local.text ? undefined : local.text,
      isTypeOnly: isTypeOnly && !isAllTypes,
    }),
  );
  const list = namedImports.map(
    ({ name, alias, isTypeOnly }) =>
      (isTypeOnly ? "type " : "") + name + (alias ? ` as ${alias}` : ""),
  );
  if (
    names.length > 0 &&
    `import { ${list.join(", ")} } from "${specifier}";`.length > LINE_WIDTH
  ) {
    for (const each of namedImports) each.leadingTrivia = `\n${INDENT}`;
    namedImports[namedImports.length - 1].trailingTrivia = `${gaps.finalComma()}\n`;
  }
  const structure: StatementStructures = {
    kind: StructureKind.ImportDeclaration,
    isTypeOnly: namespace?.isTypeOnly ?? isAllTypes,
    moduleSpecifier: gaps.text(escaped(specifier, '"')),
    namespaceImport: namespace?.local.text,
    namedImports,
  };
  gaps.print(structure, "", lines);
}

export function printExports(exports: js.Outline["exports"], lines: Lines): void {
  // ts-morph would print `export { };` for an empty list.
  if (exports.length === 0) return lines.add("export {};");
  const namedExports = exports.map(({ local, exported, isValue }) => ({
    name: local.text,
    alias: exported === local.text ? undefined : exported,
    isTypeOnly: local.isType && !isValue,
  }));
  new Gaps().print({ kind: StructureKind.ExportDeclaration, namedExports }, "", lines);
}
