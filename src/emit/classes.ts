/** A class as a ts-morph structure. ts-morph groups the members by their kinds. */
import {
  type ClassDeclarationStructure,
  type InterfaceDeclarationStructure,
  type Structure,
  StructureKind,
} from "ts-morph";
import { isTrailing, isTrivia } from "../lower/js/inspect.js";
import type * as js from "../lower/js/tree.js";
import { assertNever } from "../source/assert-never.js";
import { withShortRemarks } from "./comments.js";
import {
  callableStructure,
  remark,
  signatureStructure,
  type Surroundings,
  valueStructure,
} from "./signatures.js";
import { INDENT, typeText } from "./text.js";

interface CommentedMember {
  readonly before: js.Trivia[];
  readonly member: Exclude<js.Member, js.Trivia>;
  readonly trailing: string[];
}

export function classStructure(
  { isExported, isAbstract, binding, base, implements: interfaces, members }: js.ClassDeclaration,
  around: Surroundings,
): ClassDeclarationStructure {
  const structure: ClassDeclarationStructure = {
    kind: StructureKind.Class,
    isExported,
    name: binding.text,
    extends: base?.text,
    isAbstract,
    implements: interfaces?.map(({ text }) => text),
  };
  const inside = { ...around, indent: around.indent + INDENT };
  for (const commented of withComments(members)) {
    const { member } = commented;
    // ts-morph sets every other kind of member apart by itself.
    const touchesPrevious = member.kind === "property" && structure.properties !== undefined;
    addMember(structure, member, triviaOf(commented, touchesPrevious, inside), inside);
  }
  return structure;
}

export function interfaceStructure(
  { isExported, binding, implements: parents, members }: js.ClassDeclaration,
  around: Surroundings,
): InterfaceDeclarationStructure {
  const inside = { ...around, indent: around.indent + INDENT };
  const structure: InterfaceDeclarationStructure = {
    kind: StructureKind.Interface,
    isExported,
    name: binding.text,
    extends: parents?.map(({ text }) => text),
  };
  for (const commented of withComments(members)) {
    const { member } = commented;
    const trivia = triviaOf(commented, false, inside);
    if (member.kind === "property") {
      const { name, isReadonly, type } = member;
      (structure.properties ??= []).push({
        name,
        isReadonly,
        type: type && typeText(type),
        ...trivia,
      });
    } else {
      (structure.methods ??= []).push({
        ...signatureStructure(member, member.name, "", inside),
        ...trivia,
      });
    }
  }
  return structure;
}

function addMember(
  structure: ClassDeclarationStructure,
  member: CommentedMember["member"],
  trivia: Structure,
  inside: Surroundings,
): void {
  if (member.kind === "property") {
    const { name, isReadonly } = member;
    const value = valueStructure(member, name, isReadonly ? "readonly " : "", inside);
    (structure.properties ??= []).push(Object.assign(value, trivia, { isReadonly }));
    return;
  }
  const { modifiers = [] } = member;
  const isAbstract = modifiers.includes("abstract");
  const lead = modifiers.map((word) => `${word} `).join("");
  const method = Object.assign(
    (isAbstract ? signatureStructure : callableStructure)(member, member.name, lead, inside),
    trivia,
    {
      isAbstract,
      isStatic: modifiers.includes("static"),
      hasOverrideKeyword: modifiers.includes("override"),
    },
  );
  switch (member.kind) {
    case "constructor":
      return void (structure.ctors ??= []).push(method);
    case "get":
      return void (structure.getAccessors ??= []).push(method);
    case "set":
      return void (structure.setAccessors ??= []).push(method);
    case "method":
      return void (structure.methods ??= []).push(method);
    default:
      return assertNever(member);
  }
}

function triviaOf(
  { before, trailing }: CommentedMember,
  touchesPrevious: boolean,
  { gaps, indent, printList, printBlankLine }: Surroundings,
): Structure {
  const printBefore = (): void => {
    if (before[0].kind === "blank" && touchesPrevious) printBlankLine();
    printList(before, indent);
    const hasComment = before.some(({ kind }) => kind === "comment");
    if (hasComment && before[before.length - 1].kind === "blank") printBlankLine();
  };
  const comment: js.Comment = { kind: "comment", lines: trailing, placement: "trailing" };
  return {
    leadingTrivia: before.length > 0 ? `${gaps.lines(printBefore)}\n` : undefined,
    trailingTrivia: trailing.length > 0 ? ` ${remark(comment, indent, gaps)}` : undefined,
  };
}

function withComments(members: readonly js.Member[]): CommentedMember[] {
  const commented: CommentedMember[] = [];
  let before: js.Trivia[] = [];
  for (const member of withShortRemarks(members)) {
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
    if (item.kind === "comment") commented.at(-1)?.trailing.push(...item.lines);
  return commented;
}
