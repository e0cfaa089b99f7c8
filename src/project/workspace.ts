/** The sources of one job: each is parsed once, and the checker finds the modules among them. */
import {
  createChecker,
  type Checker,
  type ModuleFinder,
  type SearchResult,
} from "../check/index.js";
import type { Identifier } from "../syntax/ast.js";
import { offerKey, type Offer } from "./module-index.js";
import { findImportedFile, type ModuleSearch } from "./module-search.js";
import type { ParsedSource, SourceReader } from "./source-reader.js";

export class Workspace implements ModuleFinder {
  readonly checker: Checker;
  readonly #reader: SourceReader;
  readonly #search: ModuleSearch;
  readonly #sources = new Map<string, ParsedSource>();

  constructor(reader: SourceReader, search: ModuleSearch, preludes: readonly string[] = []) {
    this.#reader = reader;
    this.#search = search;
    const parsedPreludes = preludes.map((file) => this.load(file).parsed);
    this.checker = createChecker(reader.settings, this, parsedPreludes);
  }

  load(file: string): ParsedSource {
    const identity = this.#reader.store.identity(file);
    if (!this.#sources.has(identity)) this.#sources.set(identity, this.#reader.parse(file));
    return this.#sources.get(identity)!;
  }

  /** All that were loaded so far. */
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
    const distinct = new Set(files.map((file) => this.load(file).parsed));
    return { files: [...distinct], searched: this.#search.folders(from) };
  }
}
