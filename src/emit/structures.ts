/** Describes a lowered module's declarations as ts-morph structures. */
import {
  type ClassDeclarationStructure,
  type CodeBlockWriter,
  type OptionalKind,
  type ParameterDeclarationStructure,
  type SourceFileStructure,
  type StatementStructures,
  type Structure,
  StructureKind,
  VariableDeclarationKind,
  type WriterFunction,
} from "ts-morph";
import { isTrivia } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import type { Span } from "../source/source-file.js";
import { assignedValue } from "./expressions.js";
import type { Slots } from "./slots.js";
import { commentLines, escaped, INDENT, LINE_WIDTH, typeText } from "./text.js";

type Item = StatementStructures | WriterFunction;

/** Something with the comments and blank lines that precede it, and the comment that trails it. */
interface Commented<T> {
  readonly before: js.Trivia[];
  readonly item: T;
  trailing?: js.Comment;
}

function addTrailing(entry: Commented<unknown>, { lines }: js.Comment): void {
  entry.trailing = {
    kind: "comment",
    lines: [...(entry.trailing?.lines ?? []), ...lines],
    placement: "trailing",
  };
}

function attachTrivia<T extends { kind: string }>(
  items: readonly (T | js.Trivia)[],
): { commented: Commented<T>[]; rest: js.Trivia[] } {
  const commented: Commented<T>[] = [];
  let before: js.Trivia[] = [];
  for (const item of items) {
    const last = commented.at(-1);
    if (!isTrivia(item)) {
      commented.push({ before, item });
      before = [];
    } else if (item.kind === "comment" && item.placement === "trailing" && before.length === 0) {
      if (last) addTrailing(last, item);
      else before.push(item);
    } else {
      before.push(item);
    }
  }
  return { commented, rest: before };
}

function isDeclaration(statement: js.Statement): statement is js.Declaration {
  const { kind } = statement;
  return kind === "variable" || kind === "function" || kind === "class" || kind === "typeAlias";
}

function sourceFile(statements: Item[]): SourceFileStructure {
  return { kind: StructureKind.SourceFile, statements };
}

export class StructureBuilder {
  readonly #slots: Slots;

  constructor(slots: Slots) {
    this.#slots = slots;
  }

  opening({ header, imports }: js.Outline): SourceFileStructure {
    const items: Item[] =
      header.length > 0 ? [this.#lines(header), (writer) => writer.blankLine()] : [];
    return sourceFile([...items, ...imports.map((declaration) => this.#import(declaration))]);
  }

  part(statements: readonly js.Statement[]): SourceFileStructure {
    return sourceFile(this.#list(statements, 0));
  }

  closing({ exports }: js.Outline): SourceFileStructure {
    const namedExports = exports.map(({ local, exported }) => ({
      name: local.text,
      alias: exported === local.text ? undefined : exported,
      isTypeOnly: local.isType,
    }));
    return sourceFile(
      exports.length > 0 ? [{ kind: StructureKind.ExportDeclaration, namedExports }] : [],
    );
  }

  #import({ specifier, names }: js.Import): Item {
    const isAllTypes = names.length > 0 && names.every(({ isTypeOnly }) => isTypeOnly);
    const texts = names.map(({ exported, local, isTypeOnly }) => {
      const name = exported === local.text ? exported : `${exported} as ${local.text}`;
      return isTypeOnly && !isAllTypes ? `type ${name}` : name;
    });
    const fits = `import { ${texts.join(", ")} } from "${specifier}";`.length <= LINE_WIDTH;

    return {
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: isAllTypes,
      moduleSpecifier: this.#slots.add({ text: () => escaped(specifier, '"') }),
      namedImports: fits
        ? texts
        : (writer) => writer.write(`\n${texts.map((text) => `${text},\n`).join("")}`),
    };
  }

  /** Declarations become structures, and each run of other statements, local variables included, one slot. */
  #list(statements: readonly js.Statement[], depth: number): Item[] {
    const isStructure = (statement: js.Statement): statement is js.Declaration =>
      isDeclaration(statement) && (statement.kind !== "variable" || depth === 0);
    if (!statements.some(isStructure))
      return statements.every(({ kind }) => kind === "blank") ? [] : [this.#lines(statements)];
    const { commented, rest } = attachTrivia(statements);
    const items: Item[] = [];
    let run: js.Statement[] = [];
    const endRun = (): void => {
      if (run.some(({ kind }) => kind !== "blank")) items.push(this.#lines(run));
      run = [];
    };
    for (const entry of commented) {
      const { before, item, trailing } = entry;
      if (isStructure(item)) {
        endRun();
        items.push({ ...this.#declaration(item, depth), ...this.#trivia(entry, item.span) });
      } else {
        run.push(...before, item);
        if (trailing) run.push(trailing);
      }
    }
    run = run.concat(rest);
    endRun();
    return items;
  }

  #lines(statements: readonly js.Statement[]): WriterFunction {
    const slot = this.#slots.add({ statements });
    return (writer) => {
      if (statements[0].kind === "blank") separate(writer);
      writer.write(slot);
    };
  }

  #trivia({ before, trailing }: Omit<Commented<unknown>, "item">, span?: Span): Structure {
    const slots = this.#slots;
    const comments = before.some(({ kind }) => kind === "comment")
      ? this.#lines(before)
      : undefined;
    const opens = span ? slots.add({ opens: span }) : "";
    const closes = span ? slots.add({ closes: true }) : "";
    const text = (indent: string): string =>
      trailing ? ` ${commentLines(trailing).join(`\n${indent}`)}` : "";
    return {
      leadingTrivia: (writer) => {
        if (comments) {
          comments(writer);
          writer.newLine();
        }
        if (before.at(-1)?.kind === "blank") separate(writer);
        if (opens) writer.write(opens);
      },
      trailingTrivia: closes + (trailing ? slots.add({ text }) : "") || undefined,
    };
  }

  #initializer(value: js.Expression | undefined): string | undefined {
    if (!value) return undefined;
    const text = (indent: string, used: number): string =>
      assignedValue(value, indent, used).replace(/^ /, "");
    return this.#slots.add({ text });
  }

  #declaration(declaration: js.Declaration, depth: number): StatementStructures {
    const name = declaration.binding.text;
    const { isExported } = declaration;
    switch (declaration.kind) {
      case "variable": {
        const { keyword, type, initializer } = declaration;
        return {
          kind: StructureKind.VariableStatement,
          isExported,
          declarationKind:
            keyword === "let" ? VariableDeclarationKind.Let : VariableDeclarationKind.Const,
          declarations: [
            { name, type: type && typeText(type), initializer: this.#initializer(initializer) },
          ],
        };
      }
      case "typeAlias":
        return {
          kind: StructureKind.TypeAlias,
          isExported,
          name,
          type: typeText(declaration.type),
        };
      case "function": {
        const head = `${isExported ? "export " : ""}function ${name}`;
        const callable = this.#callable(declaration, head, depth);
        return { kind: StructureKind.Function, isExported, name, ...callable };
      }
      case "class":
        return this.#class(declaration, depth);
    }
  }

  #callable(
    { parameters, returnType, body }: js.Callable,
    head: string,
    depth: number,
  ): {
    parameters: OptionalKind<ParameterDeclarationStructure>[];
    returnType?: string;
    statements: Item[];
  } {
    const result = returnType && typeText(returnType);
    const structures = parameters.map(({ binding, type, isOptional }) => ({
      name: binding.text,
      type: typeText(type),
      hasQuestionToken: isOptional,
    }));
    let width = depth * INDENT.length + head.length + (result?.length ?? 0) + "():{".length;
    for (const { name, type } of structures) width += name.length + type.length + ": , ".length;
    const isBroken = width > LINE_WIDTH || parameters.some(({ comment }) => comment);
    // A comment follows the comma, which ts-morph writes between two parameters.
    const remark = (index: number, comma = ""): string => {
      const { comment } = parameters[index];
      const text = (indent: string): string =>
        comma +
        (comment
          ? `${comma && " "}${commentLines(comment).join(`
${indent}`)}`
          : "");
      return this.#slots.add({ text });
    };
    const onOwnLine = (
      structure: (typeof structures)[number],
      index: number,
    ): typeof structure & Structure => ({
      ...structure,
      leadingTrivia: `${index > 0 ? remark(index - 1) : ""}
`,
      trailingTrivia:
        index === parameters.length - 1
          ? `${remark(index, ",")}
`
          : undefined,
    });
    return {
      parameters: isBroken ? structures.map(onOwnLine) : structures,
      returnType: result,
      statements: this.#list(body, depth + 1),
    };
  }

  #class(declaration: js.ClassDeclaration, depth: number): ClassDeclarationStructure {
    const { commented, rest } = attachTrivia<js.Property | js.Method>(declaration.members);
    // A structure has no place for comments after its last member.
    for (const item of rest)
      if (item.kind === "comment") addTrailing(commented[commented.length - 1], item);
    const structure = {
      kind: StructureKind.Class,
      isExported: declaration.isExported,
      name: declaration.binding.text,
      extends: declaration.base?.text,
      properties: [],
      ctors: [],
      getAccessors: [],
      setAccessors: [],
      methods: [],
    } satisfies ClassDeclarationStructure as ClassDeclarationStructure;
    for (const entry of commented) {
      const { item } = entry;
      const common = { name: item.name, ...this.#trivia(entry) };
      if (item.kind === "property") {
        const { isReadonly, type, initializer } = item;
        const value = { type: type && typeText(type), initializer: this.#initializer(initializer) };
        structure.properties?.push({ ...common, isReadonly, ...value });
        continue;
      }
      const method = { ...common, ...this.#callable(item, item.name, depth + 1) };
      if (item.kind === "constructor") structure.ctors?.push(method);
      else if (item.kind === "get") structure.getAccessors?.push(method);
      else if (item.kind === "set") structure.setAccessors?.push(method);
      else structure.methods?.push(method);
    }
    return structure;
  }
}

function separate(writer: CodeBlockWriter): void {
  if (writer.getLength() > 0 && !writer.isAtStartOfFirstLineOfBlock()) writer.blankLineIfLastNot();
}
