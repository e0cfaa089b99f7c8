/** Everything that a user can choose, as given by flags, a configuration file or the library. */
import { dialectNamed, type DialectName, type Standard } from "../../dialects/registry.js";
import {
  defaultSettings,
  type FileLayout,
  type NameStyle,
  type Settings,
  type Widths,
} from "../../source/settings.js";

/** How Pascal is read and what it means. */
export interface LanguageOptions {
  /** Chooses the syntax, the library and the defaults of other options; `common` if absent. */
  readonly dialect?: DialectName;
  /** Refuses everything outside this standard. */
  readonly std?: Standard;
  /** Ignores whatever a source has beyond this column, such as sequence numbers. */
  readonly lastColumn?: number;
  /** Adds every run-time check. */
  readonly checked?: boolean;
  readonly overflow?: "error" | "wrap";
  /** An 8-bit code page for the program's data, in which a char is exactly one byte. */
  readonly dataEncoding?: string;
  /** Symbols for conditional compilation. */
  readonly defines?: readonly string[];
  /** Each is "NAME=OTHER": where a source names the first native library, the second is loaded. */
  readonly libraries?: readonly string[];
  readonly widths?: Partial<Widths>;
  /** How `write` spells an exponent of zero, as "e+00" or "E+000". */
  readonly exponent?: string;
  readonly layout?: Partial<FileLayout>;
  /** Files whose modules' exports every unit may use without importing them. */
  readonly preludes?: readonly string[];
}

export interface OutputOptions {
  /** Makes stubs of whatever has errors, and translates the rest. */
  readonly partial?: boolean;
  /** "typescript" gives values camelCase names and types PascalCase ones. By default names are kept. */
  readonly names?: NameStyle;
  readonly sourceMap?: boolean;
  /** Where to import the runtime from. Without it, the runtime is copied beside the output. */
  readonly runtime?: string;
  /** How generated imports end. */
  readonly importExtension?: "js" | "ts";
}

export interface Options extends LanguageOptions, OutputOptions {
  /** The character set of sources; detected for each file when absent. */
  readonly encoding?: string;
  /** Further folders to search for modules and include files. */
  readonly importDirs?: readonly string[];
  /** Patterns that choose the sources of a batch. */
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** Whether a batch writes a parse tree page for each source. */
  readonly trees?: boolean;
  /** Set by `epc run`, and not by users. */
  readonly forRunning?: boolean;
}

/** The user's choice wins over the dialect's default, and that over its parent's. */
export function settingsOf(options: Options): Settings {
  const dialect = dialectNamed(options.std ?? options.dialect ?? "common");
  return [...dialect.defaults, options].reduce<Settings>(
    (settings, choice) => ({
      ...settings,
      overflow: choice.overflow ?? settings.overflow,
      dataEncoding: choice.dataEncoding ?? settings.dataEncoding,
      defines: [...settings.defines, ...(choice.defines ?? [])],
      widths: { ...settings.widths, ...choice.widths },
      exponent: choice.exponent ?? settings.exponent,
      layout: { ...settings.layout, ...choice.layout },
    }),
    {
      ...defaultSettings,
      dialect,
      checked: options.checked ?? defaultSettings.checked,
      encoding: options.encoding,
      libraries: options.libraries ?? [],
      names: options.names ?? defaultSettings.names,
      forRunning: options.forRunning,
      recordsNames: options.trees,
      partial: options.partial,
      lastColumn: options.lastColumn,
    },
  );
}
