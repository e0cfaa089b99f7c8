import type { Span } from "../../source/source-file.js";

export interface Identifier extends Span {
  readonly kind: "identifier";
  /** As written. */
  readonly text: string;
  /** In lower case, since letter case does not distinguish identifiers. */
  readonly key: string;
}

/** `name` or `interface.name`, where the syntax alone shows that a dot qualifies. */
export interface QualifiedName extends Span {
  readonly qualifier: Identifier | undefined;
  readonly name: Identifier;
}

/** Digits or, in the default dialect, an identifier. */
export interface Label extends Span {
  readonly text: string;
  /** The number without leading zeros, or the identifier in lower case. */
  readonly key: string;
  readonly isNumber: boolean;
}

/** Text skipped after a syntax error. */
export interface ErrorNode extends Span {
  readonly kind: "error";
}

/** A form that is read only for the checker to refuse it, so that the rest can be translated. */
export interface Unsupported extends Span {
  readonly kind: "unsupported";
  /** Completes "… cannot be translated". */
  readonly what: string;
}

export interface Comment extends Span {
  /** Without its delimiters. A directive keeps its `$`. */
  readonly text: string;
  /** "line" is `// …`; "inactive" is text that conditional compilation left out. */
  readonly style: "block" | "line" | "inactive";
}
