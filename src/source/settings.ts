/** Every choice that affects how a source is read or what it is translated to. */
import type { Dialect } from "../language/dialect.js";

/** Field widths for `write` when the program gives none. */
export interface Widths {
  readonly integer: number;
  readonly real: number;
  readonly boolean: number;
}

/** Sizes in bytes, for typed files, shared variant storage and `sizeof`. */
export interface FileLayout {
  readonly integerSize: 2 | 4 | 8;
  readonly realSize: 4 | 8;
  readonly enumerationSize: 1 | 2 | 4;
  /** No field of an unpacked record is aligned more strictly than this. */
  readonly maxAlignment: 1 | 2 | 4 | 8;
}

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
  readonly widths: Widths;
  readonly layout: FileLayout;
  /** Whether the checker lists what each name means, for a tree page. */
  readonly recordsNames?: boolean;
}

/** The settings that a dialect may choose for users who do not. */
export interface DialectDefaults {
  readonly overflow?: Settings["overflow"];
  readonly dataEncoding?: string;
  /** The user's symbols are added to these. */
  readonly defines?: readonly string[];
  readonly widths?: Partial<Widths>;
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
  widths: { integer: 11, real: 22, boolean: 5 },
  layout: { integerSize: 4, realSize: 8, enumerationSize: 4, maxAlignment: 8 },
};
