/** What passes between the playground's page and its workers. */
import type { PageData } from "../viewer/page-data.js";

export interface Request {
  readonly source: string;
  /** A value of `--dialect` or of `--std`. */
  readonly dialect: string;
  readonly checked: boolean;
  /** As `--names typescript`. */
  readonly restyles: boolean;
}

export interface Module {
  readonly path: string;
  /** CommonJS, with each line where it was in the TypeScript. */
  readonly code: string;
  /** The line of Pascal that each line of the code came from, or 0. */
  readonly pascalLines: readonly number[];
}

export interface Program {
  readonly fileName: string;
  /** The program comes first. */
  readonly modules: readonly Module[];
  /** If a char is one byte of a code page: the character of each byte. */
  readonly codePage: string | undefined;
}

export type Reply =
  | { readonly data: PageData; readonly program: Program | undefined }
  /** The compiler threw. */
  | { readonly failure: string };

export interface Sample {
  readonly title: string;
  readonly dialect: string;
  readonly source: string;
}

/** What the page is built with. */
export interface Choices {
  readonly dialects: readonly string[];
  readonly standards: readonly string[];
  readonly samples: readonly Sample[];
}
