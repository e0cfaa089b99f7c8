/** What a source offers and needs, learnt without checking it. */
import { offerKey, offersOf } from "../modules/module-index.js";
import type { UnitName } from "../output/names.js";
import { hashOf } from "../output/stamp.js";
import type { Inclusion, SourceReader } from "../modules/source-reader.js";
import { UsageError } from "../host/usage-error.js";

export interface Need {
  /** As `offerKey` names it. */
  readonly offer: string;
  /** That of `import name in 'file'`. */
  readonly fileName?: string;
}

export interface Survey {
  /** Of the file and all that it includes. */
  readonly hash: string;
  readonly inclusions: readonly Inclusion[];
  /** The program, and the modules whose headings are here. */
  readonly units: readonly UnitName[];
  readonly offers: readonly string[];
  /** Imports, and the other halves of modules, that the file does not supply itself. */
  readonly needs: readonly Need[];
  /** It is only a piece for others to include, whether or not one does. */
  readonly isFragment?: true;
}

function contentOf(reader: SourceReader, file: string | undefined): string | Uint8Array {
  try {
    return file === undefined ? "" : reader.store.read(file);
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}

/** Include files are sought afresh, since a new one may hide the one found before. */
export function contentHash(
  reader: SourceReader,
  file: string,
  inclusions: readonly Inclusion[],
): string {
  const files = [file, ...inclusions.map(({ name, from }) => reader.findInclude(name, from))];
  return hashOf(...files.flatMap((each) => [`\0${each}\0`, contentOf(reader, each)]));
}

export function survey(reader: SourceReader, file: string): Survey {
  // Taken first: should the file change meanwhile, the next run then sees a difference.
  const ownHash = contentHash(reader, file, []);
  const inclusions: Inclusion[] = [];
  try {
    const source = reader.decode(file);
    if (source) {
      const outline = reader.outline(source, inclusions);
      const offers = offersOf(outline);
      const needs = [
        ...outline.imports.map(({ name, fileName }) => ({
          offer: offerKey("interface", name.text),
          fileName,
        })),
        ...outline.modules
          .filter(({ hasHeading, hasBlock }) => hasHeading !== hasBlock)
          .map(({ name, hasHeading }) => ({
            offer: offerKey(hasHeading ? "block" : "heading", name.text),
          })),
      ];
      const units: UnitName[] = [
        ...outline.programs.map((name) => ({ kind: "program" as const, name })),
        ...outline.modules
          .filter(({ hasHeading }) => hasHeading)
          .map(({ name }) => ({ kind: "module" as const, name: name.text })),
      ];
      const hash = inclusions.length > 0 ? contentHash(reader, file, inclusions) : ownHash;
      return {
        hash,
        inclusions,
        units,
        offers,
        isFragment: outline.isFragment,
        needs: needs.filter(({ offer }) => !offers.includes(offer)),
      };
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error; // Its conversion will report this one.
  }
  return { hash: ownHash, inclusions, units: [], offers: [], needs: [] };
}
