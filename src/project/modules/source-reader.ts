/** Decodes and parses the files of a store, with their include files. Keeps nothing. */
import path from "node:path";
import { decodeSource } from "../../source/decode.js";
import type { Diagnostic, Report } from "../../source/diagnostic.js";
import type { Settings } from "../../source/settings.js";
import { SourceFile } from "../../source/source-file.js";
import type { ParsedFile } from "../../syntax/ast.js";
import { outlinePascal, parsePascalHeadings, type Outline } from "../../syntax/outline.js";
import { parsePascal, type ReadInclude } from "../../syntax/parse.js";
import { findNamedFile } from "./named-file.js";
import { settingsOf, type Options } from "../options/options.js";
import type { SourceStore } from "./source-store.js";
import { askForLargeStack } from "../host/threads.js";

export interface ParsedSource {
  readonly parsed: ParsedFile;
  /** Those of decoding and syntax. */
  readonly diagnostics: readonly Diagnostic[];
}

/** An include directive, and the file that it led to. */
export interface Inclusion {
  readonly name: string;
  readonly from: string;
  readonly file: string | undefined;
}

const parserOutOfStack = "E1022";

const ignore: Report = () => {};

export class SourceReader {
  readonly store: SourceStore;
  readonly settings: Settings;
  readonly importDirs: readonly string[];

  constructor(store: SourceStore, options: Options) {
    this.store = store;
    this.settings = settingsOf(options);
    this.importDirs = options.importDirs ?? [];
  }

  decode(file: string, report: Report = ignore): SourceFile | undefined {
    const content = this.store.read(file);
    const { encoding, lastColumn } = this.settings;
    const source =
      typeof content === "string"
        ? new SourceFile(file, content)
        : decodeSource(file, content, encoding, report);
    if (!source || lastColumn === undefined) return source;
    return new SourceFile(
      file,
      source.text.replace(new RegExp(`^(.{${lastColumn}}).+`, "gm"), "$1"),
    );
  }

  findInclude(name: string, from: string): string | undefined {
    return findNamedFile(
      this.store,
      name,
      [path.dirname(from), ...this.importDirs],
      [".inc", ".pas"],
    );
  }

  includeReader(report: Report, inclusions: Inclusion[] = []): ReadInclude {
    return (name, from) => {
      const file = this.findInclude(name, from);
      inclusions.push({ name, from, file });
      return file === undefined ? undefined : this.decode(file, report);
    };
  }

  parse(file: string): ParsedSource {
    const diagnostics: Diagnostic[] = [];
    const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
    const source = this.decode(file, report);
    const parsed = source
      ? parsePascal(source, this.settings, report, this.includeReader(report))
      : unreadable(file);
    if (diagnostics.some(({ code }) => code === parserOutOfStack)) askForLargeStack();
    return { parsed, diagnostics };
  }

  parseHeadings(file: string): ParsedFile | undefined {
    const source = this.decode(file);
    return source && parsePascalHeadings(source, this.settings, this.includeReader(ignore));
  }

  outline(source: SourceFile, inclusions?: Inclusion[]): Outline {
    return outlinePascal(source, this.settings, this.includeReader(ignore, inclusions));
  }
}

function unreadable(file: string): ParsedFile {
  return {
    file: new SourceFile(file, ""),
    components: [],
    extensions: [],
    comments: [],
    uncheckedIo: [],
    hasErrors: true,
  };
}
