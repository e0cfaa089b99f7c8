/** The parts of a structure that functions, variables and the members of classes have in common. */
import type { OptionalKind, ParameterDeclarationStructure } from "ts-morph";
import { operandsOf } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import { commentLines } from "./comments.js";
import { flatItem } from "./expressions.js";
import type { Gaps } from "./gaps.js";
import { assignedValue } from "./line-breaks.js";
import { INDENT, LINE_WIDTH, typeText } from "./text.js";

/** Where a structure is printed, and what prints the statements inside it. */
export interface Surroundings {
  readonly gaps: Gaps;
  readonly indent: string;
  readonly printList: (statements: readonly js.Statement[], indent: string) => void;
  readonly printBlankLine: () => void;
}

type ParameterStructure = OptionalKind<ParameterDeclarationStructure>;

interface CallableStructure {
  readonly name: string;
  readonly parameters: ParameterStructure[];
  readonly returnType: string | undefined;
  readonly statements: string;
}

interface ValueStructure {
  readonly name: string;
  readonly type: string | undefined;
  readonly initializer: string | undefined;
}

/** `lead` is what stands between the indentation and the name. */
export function callableStructure(
  callable: js.Callable,
  name: string,
  lead: string,
  around: Surroundings,
): CallableStructure {
  const { gaps, indent, printList } = around;
  const signature = signatureStructure(callable, name, lead, around);
  return { ...signature, statements: gaps.body(() => printList(callable.body, indent + INDENT)) };
}

export function signatureStructure(
  { parameters, returnType }: js.Callable,
  name: string,
  lead: string,
  { gaps, indent }: Surroundings,
): Omit<CallableStructure, "statements"> {
  const result = returnType && typeText(returnType);
  let width = indent.length + lead.length + name.length + (result?.length ?? 0) + "():{".length;
  const structures = parameters.map(({ binding, type, isOptional }): ParameterStructure => {
    const text = typeText(type);
    width += binding.text.length + text.length + ": , ".length;
    return { name: binding.text, type: text, hasQuestionToken: isOptional };
  });
  if (parameters.length > 0 && (width > LINE_WIDTH || parameters.some(({ comment }) => comment))) {
    // A comment of one line follows its parameter, and a longer one stands above it.
    const textOf = (isLong: boolean): string[] =>
      parameters.map(({ comment }) =>
        comment && comment.lines.length > 1 === isLong
          ? remark(comment, indent + INDENT, gaps)
          : "",
      );
    const [remarks, above] = [textOf(false), textOf(true).map((text) => text && `${text}\n`)];
    // A comment follows the comma, which ts-morph writes between two parameters.
    structures.forEach(
      (each, index) => (each.leadingTrivia = `${remarks[index - 1] ?? ""}\n${above[index]}`),
    );
    structures[structures.length - 1].trailingTrivia =
      `${gaps.finalComma()} ${remarks[remarks.length - 1]}\n`;
  }
  return { name, parameters: structures, returnType: result };
}

/** A comment that continues a line of this indentation. */
export function remark(comment: js.Comment, indent: string, gaps: Gaps): string {
  return gaps.text(commentLines(comment).join(`\n${indent}`));
}

/** A variable or a property. `lead` is what stands between the indentation and the name. */
export function valueStructure(
  { type, initializer }: Pick<js.Property, "type" | "initializer">,
  name: string,
  lead: string,
  { gaps, indent }: Surroundings,
): ValueStructure {
  const annotation = type && typeText(type);
  if (!initializer) return { name, type: annotation, initializer };
  const used = `${indent}${lead}${name}${annotation ? `: ${annotation}` : ""} = `.length;
  const text = flatItem(initializer);
  const isPlain = used + text.length < LINE_WIDTH && !holdsText(initializer);
  return {
    name,
    type: annotation,
    initializer: isPlain ? text : gaps.text(assignedValue(initializer, indent, used, "")),
  };
}

function holdsText(value: js.Expression): boolean {
  if (value.kind === "literal") return typeof value.value === "string";
  return value.kind === "template" || operandsOf(value).some(holdsText);
}
