/** Carries the user's edits of one output over to its new translation. */
import { hashOf, stampOf } from "../../output/stamp.js";
import { keptLines, mergeLines, type Versions } from "./three-way.js";

export interface MergedFile {
  /** It has the new translation's checksum, so it counts as an edit of that. */
  readonly bytes: Buffer;
  /** If there are any, they are marked up as git marks them. */
  readonly conflicts: number;
}

/**
 * A marked-up merge must be replaced when it is stale, but never once the user has worked in it.
 * So its first marker holds a checksum of its own.
 */
const seal = /(?<=^<{7} yours epc-merge-1:)[0-9a-f]{16}/m;
const blankSeal = "0".repeat(16);

function sealFor(text: string): string {
  return hashOf(text.replace(seal, blankSeal).replaceAll("\r\n", "\n"));
}

export function isUntouchedMerge(bytes: Buffer): boolean {
  const text = bytes.toString("latin1");
  return seal.exec(text)?.[0] === sealFor(text);
}

/** Line numbers of the Pascal: in the messages of stubs, and in what `--checked` adds. */
function lineNumbersIn(translation: string): RegExp {
  const markers = [...translation.matchAll(/^const (\w+) = positionsIn\(/gm)].map(
    ([, name]) => String.raw`|^\s*${name}\(`,
  );
  return new RegExp(
    String.raw`(?<=\.(?:pas|pp|p|inc):|(?:\bSTUB |\bnotTranslated\w*\("|\bREVIEW \()[^:]+:${markers.join("")})\d+`,
    "gi",
  );
}

/**
 * Pascal that only moved to other lines is no reason to disturb what the user wrote in its place.
 * So the older versions get the new line numbers first.
 */
function renumbered(versions: Versions, lineNumbers: RegExp): Versions {
  const { theirs } = versions;
  if (!theirs.some((line) => line.search(lineNumbers) >= 0)) return versions;
  const outline = (lines: readonly string[]): string[] =>
    lines.map((line) => line.replace(lineNumbers, ""));
  const [base, yours] = [[...versions.base], [...versions.yours]];
  const inYours = keptLines(base, yours);
  for (const [inBase, inTheirs] of keptLines(outline(base), outline(theirs))) {
    base[inBase] = theirs[inTheirs];
    if (inYours.has(inBase)) yours[inYours.get(inBase)!] = theirs[inTheirs];
  }
  return { base, yours, theirs };
}

function markedUp({ base, yours, theirs }: Versions, isFirst: boolean): string[] {
  return [
    `<<<<<<< yours${isFirst ? ` epc-merge-1:${blankSeal}` : ""}`,
    ...yours,
    "||||||| the earlier translation",
    ...base,
    "=======",
    ...theirs,
    ">>>>>>> the new translation",
  ];
}

export function mergedFile(base: Buffer, yours: Buffer, theirs: Buffer): MergedFile {
  // Read byte for byte, so that an edit survives whatever encoding it was saved in.
  const [baseText, yourText, theirText] = [base, yours, theirs].map((bytes) =>
    bytes.toString("latin1"),
  );
  const linesOf = (text: string): string[] =>
    text.replaceAll(stampOf(baseText)!, stampOf(theirText)!).split(/\r?\n/);
  const versions = {
    base: linesOf(baseText),
    yours: linesOf(yourText),
    theirs: theirText.split("\n"),
  };
  const regions = mergeLines(renumbered(versions, lineNumbersIn(theirText)));

  let conflicts = 0;
  const lines = regions.flatMap((region) =>
    "lines" in region ? region.lines : markedUp(region, ++conflicts === 1),
  );
  const usesCrlf = 2 * yourText.split("\r\n").length > yourText.split("\n").length + 1;
  const text = lines.join(usesCrlf ? "\r\n" : "\n");
  const sealed = conflicts > 0 ? text.replace(seal, sealFor(text)) : text;
  return { bytes: Buffer.from(sealed, "latin1"), conflicts };
}
