/** Which files supply which interfaces and halves of modules. */
import path from "node:path";
import type { Outline } from "../../syntax/outline.js";

/** What a file can offer to others. */
export type Offer = "interface" | "heading" | "block";

/** Names an offer, whatever the letter case. */
export function offerKey(offer: Offer, name: string): string {
  return `${offer} ${name.toLowerCase()}`;
}

/** A module that is whole in one file offers neither half. */
export function offersOf(outline: Outline): string[] {
  const halves = outline.modules.flatMap(({ name, hasHeading, hasBlock }) =>
    hasHeading === hasBlock ? [] : [offerKey(hasHeading ? "heading" : "block", name.text)],
  );
  return [...outline.exports.map(({ text }) => offerKey("interface", text)), ...halves];
}

/** From `offerKey` to the files that make the offer. */
export type ModuleIndex = Map<string, string[]>;

export function indexOf(
  files: Iterable<readonly [file: string, offers: readonly string[]]>,
): ModuleIndex {
  const index: ModuleIndex = new Map();
  for (const [file, offers] of files) {
    for (const offer of new Set(offers)) index.set(offer, [...(index.get(offer) ?? []), file]);
  }
  return index;
}

/** Of several files that make an offer, those beside the importing file come first. */
export function offeredTo(index: ModuleIndex, offer: string, from: string): readonly string[] {
  const files = index.get(offer) ?? [];
  const beside = files.filter((file) => path.dirname(file) === path.dirname(from));
  return beside.length > 0 ? beside : files;
}
