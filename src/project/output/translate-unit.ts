/** From one checked unit to its files. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { CheckedUnit, Unit } from "../../check/model/units.js";
import { emit, sourceMapOf, type Mapping } from "../../emit/index.js";
import { lowerUnit, type LoweredUnit } from "../../lower/index.js";
import { settingsOf, type Options } from "../options/options.js";
import { externalsFileOf, importSpecifier, librarySpecifier, runtimeSpecifier } from "./names.js";
import { withReviewComments } from "./review-comments.js";
import type { OutputFile } from "./stamp.js";

export interface Placement {
  /** The path of a unit's module within the output folder. */
  outputOf(unit: Unit): string;
  /** The modules that a unit imports and that import it, however indirectly, with the unit itself. */
  cycleOf(unit: Unit): readonly CheckedUnit[];
  /** The path of a source, as seen from the output folder. */
  sourceFromOutput(source: string): string;
}

export interface TranslatedUnit {
  /** The module comes first. */
  readonly files: readonly OutputFile[];
  /** None unless they or a source map were wanted. */
  readonly mappings: readonly Mapping[];
  readonly notes: LoweredUnit["notes"];
  /** The files under src/runtime/dialects that it imports. */
  readonly libraries: readonly string[];
}

export function translateUnit(
  checked: CheckedUnit,
  placement: Placement,
  options: Options,
  wantsMappings: boolean,
): TranslatedUnit {
  const output = placement.outputOf(checked.unit);
  const libraries = new Set<string>();
  const { module, externals, notes } = lowerUnit(checked, {
    settings: settingsOf(options),
    runtimeSpecifier: runtimeSpecifier(output, options),
    externalsSpecifier: importSpecifier(output, externalsFileOf(output), options),
    cycle: placement.cycleOf(checked.unit),
    specifierOf(source) {
      const { library } = source;
      if (library === undefined)
        return importSpecifier(output, placement.outputOf(source as Unit), options);
      libraries.add(library);
      return librarySpecifier(output, library, options);
    },
  });
  const needsMappings = wantsMappings || options.sourceMap === true || notes.length > 0;
  const { text, mappings } = withReviewComments(emit(module, needsMappings), notes);
  const files: OutputFile[] = options.sourceMap
    ? withSourceMap(output, text, mappings, placement)
    : [{ kind: "module", path: output, text }];
  if (externals)
    files.push({
      kind: "externals",
      path: externalsFileOf(output),
      text: emit(externals, false).text,
    });
  return { files, mappings, notes, libraries: [...libraries] };
}

/** Escapes only what a URL would read differently, since some tools take sources for plain paths. */
function relativeUrlOf(file: string): string {
  return file.replace(/[%#?:\\\p{Cc}]|^ | $/gu, encodeURIComponent);
}

function withSourceMap(
  output: string,
  text: string,
  mappings: readonly Mapping[],
  placement: Placement,
): OutputFile[] {
  const name = path.posix.basename(output);
  const toTop = "../".repeat(output.split("/").length - 1);
  const map = sourceMapOf(mappings, name, (source) => {
    const file = placement.sourceFromOutput(source);
    // No relative path leads to another drive.
    return path.isAbsolute(file)
      ? pathToFileURL(path.normalize(file)).href
      : relativeUrlOf(path.posix.join(toTop, file));
  });
  return [
    {
      kind: "module",
      path: output,
      text: `${text}//# sourceMappingURL=${encodeURIComponent(name)}.map\n`,
    },
    { kind: "sourceMap", path: `${output}.map`, text: map },
  ];
}
