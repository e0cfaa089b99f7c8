/** Everything that a user can choose, as given by flags, a configuration file or the library. */
import {
  defaultSettings,
  type FileLayout,
  type Settings,
  type Standard,
  type Widths,
} from "../../source/settings.js";

/** How Pascal is read and what it means. */
export interface LanguageOptions {
  /** Refuses everything outside this standard. Without one, the default dialect applies. */
  readonly std?: Standard;
  /** Adds every run-time check. */
  readonly checked?: boolean;
  readonly overflow?: "error" | "wrap";
  /** An 8-bit code page for the program's data, in which a char is exactly one byte. */
  readonly dataEncoding?: string;
  /** Symbols for conditional compilation. */
  readonly defines?: readonly string[];
  readonly widths?: Partial<Widths>;
  readonly layout?: Partial<FileLayout>;
  /** Files whose modules' exports every unit may use without importing them. */
  readonly preludes?: readonly string[];
}

export interface OutputOptions {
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
}

export function settingsOf(options: Options): Settings {
  return {
    std: options.std,
    checked: options.checked ?? defaultSettings.checked,
    overflow: options.overflow ?? defaultSettings.overflow,
    encoding: options.encoding,
    dataEncoding: options.dataEncoding,
    defines: options.defines ?? defaultSettings.defines,
    widths: { ...defaultSettings.widths, ...options.widths },
    layout: { ...defaultSettings.layout, ...options.layout },
  };
}
