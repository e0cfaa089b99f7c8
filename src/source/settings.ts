/** Every choice that affects how a source is read or what it is translated to. */
import type { Dialect } from "../language/dialect.js";

/** Field widths for `write` when the program gives none. */
export interface Widths {
  readonly integer: number;
  readonly real: number;
  readonly boolean: number;
}

/** A string's chars follow its "length", or are followed by the count of their "padding". */
export type StringForm = "length" | "padding";

/** Sizes in bytes, for typed files, shared variant storage and `sizeof`. */
export interface FileLayout {
  readonly integerSize: 2 | 4 | 8;
  /** Six bytes are Turbo Pascal's format; the others are IEEE 754. */
  readonly realSize: 4 | 6 | 8;
  readonly pointerSize: 4 | 8;
  readonly enumerationSize: 1 | 2 | 4;
  /** No field of an unpacked record is aligned more strictly than this. */
  readonly maxAlignment: 1 | 2 | 4 | 8;
  readonly string: StringForm;
  readonly shortString: StringForm;
  /** The unit that the ordinals of a packed array or record are measured in. */
  readonly packing: "bits" | "bytes";
  /** A set takes 4 or 32 bytes, or only the bytes that its base type has members in. */
  readonly sets: "words" | "bytes";
}

/** Names keep their "pascal" spelling, or become camelCase and PascalCase. */
export type NameStyle = "pascal" | "typescript";

export interface Settings {
  readonly dialect: Dialect;
  readonly checked: boolean;
  readonly overflow: "error" | "wrap";
  /** The character set of sources; detected for each file when absent. */
  readonly encoding: string | undefined;
  /** Whatever a source has beyond this column is ignored, as sequence numbers must be. */
  readonly lastColumn: number | undefined;
  /** An 8-bit code page for the program's data, in which a char is exactly one byte. */
  readonly dataEncoding: string | undefined;
  /** Symbols for conditional compilation. */
  readonly defines: readonly string[];
  /** Each is "NAME=OTHER": where a source names the first native library, the second is loaded. */
  readonly libraries: readonly string[];
  readonly widths: Widths;
  /** How `write` spells an exponent of zero, as "e+00" or "E+000". */
  readonly exponent: string;
  readonly layout: FileLayout;
  readonly names: NameStyle;
  /** Whether the checker lists what each name means, for a tree page. */
  readonly recordsNames?: boolean;
  /** The translation is only to be run, so it gets the rewrites that a project's build would make. */
  readonly forRunning?: boolean;
  /** Whether what has errors becomes stubs, so that the rest can be translated. */
  readonly partial?: boolean;
}

/** The settings that a dialect may choose for users who do not. */
export interface DialectDefaults {
  readonly overflow?: Settings["overflow"];
  readonly dataEncoding?: string;
  /** The user's symbols are added to these. */
  readonly defines?: readonly string[];
  readonly widths?: Partial<Widths>;
  readonly exponent?: string;
  readonly layout?: Partial<FileLayout>;
}

/** What holds unless the dialect or the user says otherwise. The runtime assumes these widths. */
export const defaultSettings: Omit<Settings, "dialect"> = {
  checked: false,
  overflow: "error",
  encoding: undefined,
  lastColumn: undefined,
  dataEncoding: undefined,
  defines: [],
  libraries: [],
  widths: { integer: 11, real: 22, boolean: 5 },
  exponent: "e+00",
  names: "pascal",
  layout: {
    integerSize: 4,
    realSize: 8,
    pointerSize: 8,
    enumerationSize: 4,
    maxAlignment: 8,
    string: "length",
    shortString: "length",
    packing: "bits",
    sets: "words",
  },
};
