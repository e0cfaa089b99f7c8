/** References to string variables, and long strings whose characters are changed one by one. */
import type { Ref } from "./references.js";
import { withChar } from "./strings.js";

/** A variable of type `string`, whatever its capacity. */
export interface StringRef extends Ref<string> {
  readonly capacity: number;
}

class StringAlias implements StringRef {
  declare readonly variable: Ref<string>;
  declare readonly capacity: number;

  constructor(variable: Ref<string>, capacity: number) {
    this.variable = variable;
    this.capacity = capacity;
  }

  get value(): string {
    return this.variable.value;
  }

  set value(text: string) {
    this.variable.value = text;
  }
}

export function stringRef(variable: Ref<string>, capacity: number): StringRef {
  return new StringAlias(variable, capacity);
}

/** To take a string apart and join it again costs about as much as this many copies of it. */
const EDITS_BEFORE_SPLITTING = 64;

/**
 * Holds the text as an array for as long as only single characters of it are used. The names start
 * with `$`, since discriminants may be added to it.
 */
class EditableString implements Ref<string> {
  $text: string;
  $chars: string[] | undefined = undefined;
  $edits = 0;

  constructor(text: string) {
    this.$text = text;
  }

  get value(): string {
    return (this.value = this.$chars ? this.$chars.join("") : this.$text);
  }

  set value(text: string) {
    this.$text = text;
    this.$chars = undefined;
    this.$edits = 0;
  }
}

/** A string variable for which `setCharIn` takes constant time. */
export function editable(text: string): Ref<string> {
  return new EditableString(text);
}

function editableBehind(variable: Ref<string>): EditableString | undefined {
  if (variable instanceof StringAlias) return editableBehind(variable.variable);
  return variable instanceof EditableString ? variable : undefined;
}

/** `variable[position]`. */
export function charIn(variable: Ref<string>, position: number): string {
  const own = editableBehind(variable);
  if (own?.$chars) return own.$chars[position - 1]!;
  return (own ? own.$text : variable.value)[position - 1]!;
}

export function lengthIn(variable: Ref<string>): number {
  return (editableBehind(variable)?.$text ?? variable.value).length;
}

/** `variable[position] := char`. */
export function setCharIn(variable: Ref<string>, position: number, char: string): void {
  const own = editableBehind(variable);
  if (!own) {
    variable.value = withChar(variable.value, position, char);
  } else if (own.$chars && position >= 1 && position <= own.$chars.length) {
    own.$chars[position - 1] = char;
  } else {
    own.$text = withChar(own.$text, position, char);
    if (++own.$edits === EDITS_BEFORE_SPLITTING) own.$chars = own.$text.split("");
  }
}
