/** What a dialect's folder says of it: only how it differs from its parent. See docs/dialects.md. */
import type { Refinements } from "../check/refinements.js";
import type { Meaning } from "../check/scope.js";
import type { DialectDefaults } from "../source/settings.js";
import type { Builders, Forms, ParserFactory } from "../syntax/extension-points.js";
import type { Feature } from "./features.js";
import type { LexicalRules } from "./lexical-rules.js";

/** Whether a meaning comes from a manual or a compiler, from other evidence, or from other Pascals. */
export type Grade = "known" | "inferred" | "assumed";

/** Predefined names, in lower case. Null takes away one of the parent's. */
export type Library = Readonly<Record<string, Meaning | null>>;

/** A module that comes with the dialect. Its heading is Pascal, and its body TypeScript. */
export interface BuiltInModule {
  /** The text of `module NAME external; export NAME = all; … end.` */
  readonly heading: string;
  /** The file under src/runtime/dialects that exports what a translation of it would, as "turbo/crt". */
  readonly module: string;
  /** Its names are predefined: they need no import. */
  readonly isImplicit?: true;
}

export interface DialectDefinition {
  /** For messages, as "ISO 7185" or "Turbo Pascal". */
  readonly title: string;
  /** The sentence that tells a user how to choose it. A layer that dialects only extend has none. */
  readonly advice?: string;
  /** What in a file's text speaks for this dialect, where several would read it equally well. */
  readonly signs?: RegExp;
  readonly parent?: DialectDefinition;
  /** The names that it adds are no extensions, so the report leaves them out. */
  readonly isStandard?: true;

  readonly features?: readonly Feature[];
  /** Features of the parent that it lacks. */
  readonly without?: readonly Feature[];
  /** By feature, or by predefined name in apostrophes. What has no grade is known. */
  readonly grades?: Readonly<Record<string, Grade>>;
  readonly defaults?: DialectDefaults;
  /** The options of directives, in lower case, that say what holds in this dialect anyway. */
  readonly heldDirectives?: RegExp;

  readonly library?: Library;
  /** Each that is given replaces the parent's. */
  readonly refinements?: Refinements;
  /** By the name of the interface, in lower case. */
  readonly modules?: Readonly<Record<string, BuiltInModule>>;

  /** Each rule that is given replaces the parent's. */
  readonly lexical?: Partial<LexicalRules>;
  /** Loads the parser of its grammar. It is called when the first text is parsed. */
  readonly parser?: () => ParserFactory;
  readonly forms?: Forms;
  readonly builders?: Builders;
}
