/** A dialect with all that it inherits. The syntax layer, the checker and the lowering are given one. */
import type { Refinements } from "../check/refinements.js";
import type { Meaning } from "../check/scope.js";
import type { DialectDefaults } from "../source/settings.js";
import type { Builders, Forms, ParserFactory } from "../syntax/extension-points.js";
import type { BuiltInModule, DialectDefinition, Grade } from "./definition.js";
import type { Feature } from "./features.js";
import type { LexicalRules } from "./lexical-rules.js";

const noLexicalRules: LexicalRules = {
  comments: [],
  quotes: "",
  punctuation: "",
  reservedWords: [],
};

export class Dialect {
  /** These four are for messages alone. */
  readonly title: string;
  readonly advice: string | undefined;
  readonly isStandard: boolean;
  readonly signs: RegExp | undefined;
  /** The root's come first. */
  readonly defaults: readonly DialectDefaults[];
  readonly library: ReadonlyMap<string, Meaning>;
  readonly modules: ReadonlyMap<string, BuiltInModule>;
  readonly lexical: LexicalRules;
  /** Whether its grammar has more than the common one. */
  readonly addsRules: boolean;
  readonly forms: Forms;
  readonly heldDirectives: RegExp | undefined;
  readonly refinements: Refinements;
  readonly builders: Required<Builders>;

  readonly #features = new Set<Feature>();
  readonly #grades: ReadonlyMap<string, Grade>;
  readonly #addedNames = new Set<string>();
  readonly #loadParser: DialectDefinition["parser"];
  readonly #catalogue: () => Iterable<Dialect>;
  #parser: ParserFactory | undefined;

  /** `catalogue` gives the dialects that a message may recommend, the narrowest first. */
  constructor(definition: DialectDefinition, catalogue: () => Iterable<Dialect>) {
    const layers = layersOf(definition);
    const merged = <Table extends object>(
      tableOf: (layer: DialectDefinition) => Table | undefined,
    ): Table => Object.assign({}, ...layers.map(tableOf));

    this.title = definition.title;
    this.advice = definition.advice;
    this.signs = definition.signs;
    this.isStandard = definition.isStandard === true;
    this.defaults = layers.flatMap((layer) => layer.defaults ?? []);
    this.modules = new Map(Object.entries(merged((layer) => layer.modules)));
    this.lexical = { ...noLexicalRules, ...merged((layer) => layer.lexical) };
    this.addsRules = layers.filter((layer) => layer.parser).length > 1;
    this.refinements = merged((layer) => layer.refinements);
    this.heldDirectives = layers.findLast((layer) => layer.heldDirectives)?.heldDirectives;
    this.forms = merged((layer) => layer.forms);
    this.builders = {
      operators: merged((layer) => layer.builders?.operators),
      expressions: merged((layer) => layer.builders?.expressions),
      statements: merged((layer) => layer.builders?.statements),
      types: merged((layer) => layer.builders?.types),
      definitions: merged((layer) => layer.builders?.definitions),
      storage: merged((layer) => layer.builders?.storage),
      declarations: merged((layer) => layer.builders?.declarations),
      imports: merged((layer) => layer.builders?.imports),
      components: merged((layer) => layer.builders?.components),
      meaningless: merged((layer) => layer.builders?.meaningless),
      landmarks: merged((layer) => layer.builders?.landmarks),
    };
    this.#grades = new Map(Object.entries(merged((layer) => layer.grades)));
    this.#loadParser = layers.findLast((layer) => layer.parser)?.parser;
    this.#catalogue = catalogue;

    const library = new Map<string, Meaning>();
    for (const layer of layers) {
      for (const feature of layer.features ?? []) this.#features.add(feature);
      for (const feature of layer.without ?? []) this.#features.delete(feature);
      for (const [key, meaning] of Object.entries(layer.library ?? {})) {
        if (!layer.isStandard && !library.has(key)) this.#addedNames.add(key);
        if (meaning) library.set(key, meaning);
        else library.delete(key);
      }
    }
    this.library = library;
  }

  allows(feature: Feature): boolean {
    return this.#features.has(feature);
  }

  /** Takes a feature, or a predefined name in apostrophes. */
  gradeOf(subject: string): Grade {
    return this.#grades.get(subject) ?? "known";
  }

  /** Whether the name has its predefined meaning here, and ISO 10206 has no such name. */
  isAddedName(key: string, meaning: Meaning): boolean {
    return this.#addedNames.has(key) && this.library.get(key) === meaning;
  }

  /** The first of the other dialects that passes the test, for a message to recommend. */
  alternative(test: (other: Dialect) => boolean): Dialect | undefined {
    for (const other of this.#catalogue()) if (other !== this && test(other)) return other;
    return undefined;
  }

  get alternatives(): Dialect[] {
    return [...this.#catalogue()].filter((other) => other !== this);
  }

  /** How to choose a dialect that has the feature. */
  adviceOn(feature: Feature): string | undefined {
    return this.alternative((other) => other.allows(feature))?.advice;
  }

  get createParser(): ParserFactory {
    if (!this.#loadParser) throw new Error(`${this.title} has no parser`);
    return (this.#parser ??= this.#loadParser());
  }
}

function layersOf(definition: DialectDefinition): DialectDefinition[] {
  return [...(definition.parent ? layersOf(definition.parent) : []), definition];
}
