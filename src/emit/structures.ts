/** Describes a declaration, an import or an export as a ts-morph structure. */
import type * as morph from "ts-morph";
import { isTrailing, isTrivia } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import { assignedValue } from "./expressions.js";
import type { Structure } from "./skeletons.js";
import { Slots } from "./slots.js";
import { commentLines, escaped, INDENT, LINE_WIDTH, typeText } from "./text.js";

/** Prints what structures have no place for. */
export interface BodyPrinter {
  list(statements: readonly js.Statement[], indent: string): void;
  /** What precedes a member of a class, with a blank line at either end where it has one. */
  betweenMembers(trivia: readonly js.Trivia[], indent: string): void;
}

interface CallableStructure {
  readonly name: string;
  readonly parameters: morph.OptionalKind<morph.ParameterDeclarationStructure>[];
  readonly returnType: string | undefined;
  readonly statements: string[];
}

interface CommentedMember {
  readonly before: js.Trivia[];
  readonly member: js.Property | js.Method;
  readonly trailing: string[];
}

function withComments(members: readonly js.Member[]): CommentedMember[] {
  const commented: CommentedMember[] = [];
  let before: js.Trivia[] = [];
  for (const member of members) {
    const last = commented.at(-1);
    if (!isTrivia(member)) {
      commented.push({ before, member, trailing: [] });
      before = [];
    } else if (isTrailing(member) && last && before.length === 0)
      last.trailing.push(...member.lines);
    else before.push(member);
  }
  // A structure has no place for comments after its last member.
  for (const item of before)
    if (item.kind === "comment") commented[commented.length - 1].trailing.push(...item.lines);
  return commented;
}

/** Builds one structure. */
export class StructureBuilder {
  readonly slots = new Slots();
  readonly #bodies: BodyPrinter;
  readonly #indent: string;

  constructor(bodies: BodyPrinter, indent: string) {
    this.#bodies = bodies;
    this.#indent = indent;
  }

  import({ specifier, names }: js.Import): Structure {
    const isAllTypes = names.length > 0 && names.every(({ isTypeOnly }) => isTypeOnly);
    const texts = names.map(({ exported, local, isTypeOnly }) => {
      const name = exported === local.text ? exported : `${exported} as ${local.text}`;
      return isTypeOnly && !isAllTypes ? `type ${name}` : name;
    });
    const fits = `import { ${texts.join(", ")} } from "${specifier}";`.length <= LINE_WIDTH;
    const list = (indent: string): string => texts.join(fits ? ", " : `,\n${indent}`);
    const slot = this.slots.add(list);
    return {
      kind: "ImportDeclaration",
      isTypeOnly: isAllTypes,
      moduleSpecifier: this.slots.add(escaped(specifier, '"')),
      namedImports: names.length === 0 ? [] : [fits ? slot : `\n${slot},\n`],
    };
  }

  exports(exports: js.Outline["exports"]): Structure {
    const namedExports = exports.map(({ local, exported }) => ({
      name: this.slots.add(local.text),
      alias: exported === local.text ? undefined : this.slots.add(exported),
      isTypeOnly: local.isType,
    }));
    return { kind: "ExportDeclaration", namedExports };
  }

  declaration(declaration: js.Declaration): Structure {
    const { binding, isExported } = declaration;
    switch (declaration.kind) {
      case "variable": {
        const { keyword, type, initializer } = declaration;
        const name = this.slots.add(binding.text);
        return {
          kind: "VariableStatement",
          isExported,
          declarationKind: keyword as morph.VariableDeclarationKind,
          declarations: [{ name, type: this.#type(type), initializer: this.#value(initializer) }],
        };
      }
      case "typeAlias": {
        const name = this.slots.add(binding.text);
        const type = this.slots.add(typeText(declaration.type));
        return { kind: "TypeAlias", isExported, name, type };
      }
      case "function": {
        const lead = isExported ? "export function " : "function ";
        const { name, parameters, returnType, statements } = this.#callable(
          declaration,
          binding.text,
          lead,
        );
        return {
          kind: "Function",
          isExported,
          name,
          parameters,
          returnType,
          statements,
        };
      }
      case "class":
        return this.#class(declaration);
    }
  }

  #type(type: js.TypeText | undefined): string | undefined {
    return type && this.slots.add(typeText(type));
  }

  #value(value: js.Expression | undefined): string | undefined {
    return (
      value &&
      this.slots.add((indent, used) => assignedValue(value, indent, used).replace(/^ /, ""))
    );
  }

  /** A comment that continues a line, after `lead`. */
  #remark(lead: string, comment: js.Comment | undefined): string {
    return this.slots.add((indent) =>
      comment ? lead + commentLines(comment).join(`\n${indent}`) : lead.trimEnd(),
    );
  }

  /** `lead` is what stands before the name. */
  #callable(
    { parameters, returnType, body }: js.Callable,
    name: string,
    lead: string,
  ): CallableStructure {
    const result = returnType && typeText(returnType);
    let width =
      this.#indent.length + lead.length + name.length + (result?.length ?? 0) + "():{".length;
    const structures = parameters.map(({ binding, type, isOptional }) => {
      const text = typeText(type);
      width += binding.text.length + text.length + ": , ".length;
      return {
        name: this.slots.add(binding.text),
        type: this.slots.add(text),
        hasQuestionToken: isOptional,
      };
    });
    // A comment follows the comma, which ts-morph writes between two parameters.
    const lineBreaks = (index: number): morph.Structure => ({
      leadingTrivia: `${index > 0 ? this.#remark("", parameters[index - 1].comment) : ""}\n`,
      trailingTrivia:
        index === parameters.length - 1
          ? `${this.#remark(", ", parameters[index].comment)}\n`
          : undefined,
    });
    const isBroken = width > LINE_WIDTH || parameters.some(({ comment }) => comment);
    const hasBody = body.some(({ kind }) => kind !== "blank");
    return {
      name: this.slots.add(name),
      parameters: isBroken
        ? structures.map((structure, index) => ({ ...structure, ...lineBreaks(index) }))
        : structures,
      returnType: result && this.slots.add(result),
      statements: hasBody
        ? [this.slots.add({ lines: (indent) => this.#bodies.list(body, indent) })]
        : [],
    };
  }

  #class({ isExported, binding, base, members }: js.ClassDeclaration): Structure<"Class"> {
    const structure: Structure<"Class"> = {
      kind: "Class",
      isExported,
      name: this.slots.add(binding.text),
      extends: base && this.slots.add(base.text),
    };
    // ts-morph pairs a getter with the setter of the same name.
    const getters = new Map<string, string>();
    for (const { before, member, trailing } of withComments(members)) {
      const leadingTrivia =
        before.length > 0
          ? `${this.slots.add({ lines: (indent) => this.#bodies.betweenMembers(before, indent) })}\n`
          : undefined;
      const trailingTrivia =
        trailing.length > 0
          ? this.#remark(" ", { kind: "comment", lines: trailing, placement: "trailing" })
          : undefined;
      if (member.kind === "property") {
        (structure.properties ??= []).push({
          leadingTrivia,
          isReadonly: member.isReadonly,
          name: this.slots.add(member.name),
          type: this.#type(member.type),
          initializer: this.#value(member.initializer),
          trailingTrivia,
        });
        continue;
      }
      const method = {
        ...this.#callable(member, member.name, INDENT),
        leadingTrivia,
        trailingTrivia,
      };
      if (member.kind === "constructor") (structure.ctors ??= []).push(method);
      else if (member.kind === "get") {
        getters.set(member.name, method.name);
        (structure.getAccessors ??= []).push(method);
      } else if (member.kind === "set")
        (structure.setAccessors ??= []).push({
          ...method,
          name: getters.get(member.name) ?? method.name,
        });
      else (structure.methods ??= []).push(method);
    }
    return structure;
  }
}
