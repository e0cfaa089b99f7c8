/** The sources of one job: each is parsed once, and the checker finds the modules among them. */
import {
  createChecker,
  type Checker,
  type ModuleFinder,
  type SearchResult,
} from "../../check/index.js";
import type { Identifier, ParsedFile } from "../../syntax/ast.js";
import { offerKey, type Offer } from "./module-index.js";
import { findImportedFile, type ModuleSearch } from "./module-search.js";
import type { ParsedSource, SourceReader } from "./source-reader.js";

interface WorkspaceOptions {
  readonly preludes?: readonly string[];
  /** Whether importers may be given a file's headings alone, which is much less to parse. */
  readonly headingsSuffice?: (file: string) => boolean;
}

export class Workspace implements ModuleFinder {
  readonly checker: Checker;
  /** How much text was parsed for the sake of importers. */
  importedSize = 0;
  readonly #reader: SourceReader;
  readonly #search: ModuleSearch;
  readonly #options: WorkspaceOptions;
  readonly #sources = new Map<string, ParsedSource>();
  readonly #imported = new Map<string, ParsedFile>();

  constructor(reader: SourceReader, search: ModuleSearch, options: WorkspaceOptions) {
    this.#reader = reader;
    this.#search = search;
    this.#options = options;
    const preludes = (options.preludes ?? []).map((file) => this.#import(file));
    this.checker = createChecker(reader.settings, this, preludes);
  }

  load(file: string): ParsedSource {
    const identity = this.#reader.store.identity(file);
    if (!this.#sources.has(identity)) this.#sources.set(identity, this.#reader.parse(file));
    return this.#sources.get(identity)!;
  }

  /** All that were loaded whole so far. */
  get sources(): readonly ParsedSource[] {
    return [...this.#sources.values()];
  }

  findInterface(name: Identifier, fileName: string | undefined): SearchResult {
    const from = name.file.path;
    const named =
      fileName === undefined ? undefined : findImportedFile(this.#reader, fileName, from);
    return named === undefined ? this.#find("interface", name) : this.#result([named], from);
  }

  findModulePart(name: Identifier, part: "heading" | "block"): SearchResult {
    return this.#find(part, name);
  }

  #find(offer: Offer, name: Identifier): SearchResult {
    const from = name.file.path;
    return this.#result(this.#search.find(offerKey(offer, name.text), from), from);
  }

  #result(files: readonly string[], from: string): SearchResult {
    const distinct = new Set(files.map((file) => this.#import(file)));
    return { files: [...distinct], searched: this.#search.folders(from) };
  }

  #import(file: string): ParsedFile {
    if (!this.#imported.has(file)) {
      const headings = this.#options.headingsSuffice?.(file)
        ? this.#reader.parseHeadings(file)
        : undefined;
      const parsed = headings ?? this.load(file).parsed;
      for (const { start, end } of parsed.components) this.importedSize += end - start;
      this.#imported.set(file, parsed);
    }
    return this.#imported.get(file)!;
  }
}
