/** Groups errors by what they say, and finds the lines that each group stands in the way of. */
import type { Finding } from "../../output/findings.js";
import type { Bottleneck, Cause, FileReport, Place } from "./form.js";
import { groupedBy, inTextOrder, sumOf } from "./grouping.js";
import type { Portion } from "./lines.js";

/** An error, with the source in whose conversion it was found. */
export interface SourceError extends Finding {
  readonly source: string;
}

export interface Obstacle {
  readonly cause: Cause;
  readonly blocks: readonly Portion[];
}

interface Sighting {
  readonly code?: string;
  readonly message: string;
  readonly hint?: string;
  readonly place: Place;
  /** A source that failed, or a stub. An error in a converted source blocks only through its stubs. */
  readonly blocks?: string | Portion;
}

const longestText = 160;

export function placeOf({ diagnostic: { file, line, column }, lines: [text] }: Finding): Place {
  const start = text.length > longestText ? Math.max(0, column - longestText / 2) : 0;
  return { file, line, text: text.slice(start, start + longestText).trim() };
}

/** An error in an include file is found once for each host. */
export function distinctErrors(errors: readonly SourceError[]): SourceError[] {
  const groups = groupedBy(errors, ({ diagnostic: { file, line, column, message } }) =>
    [file, line, column, message].join(),
  );
  return [...groups.values()].map(([first]) => first);
}

function sightingsOf(
  files: readonly FileReport[],
  errors: readonly SourceError[],
  portions: readonly Portion[],
): Sighting[] {
  const failed = new Set(
    files.flatMap(({ source, status }) => (status === "failed" ? source : [])),
  );
  const explained = new Set(errors.map(({ source }) => source));
  return [
    ...errors.map((error) => ({
      ...error.diagnostic,
      place: placeOf(error),
      blocks: failed.has(error.source) ? error.source : undefined,
    })),
    ...files
      .filter(({ source }) => failed.has(source) && !explained.has(source))
      .map(({ source, reason }) => ({
        message: reason ?? "something that it needs has errors",
        place: { file: source, line: 1 },
        blocks: source,
      })),
    ...portions.flatMap((portion) => {
      const { stub } = portion;
      const place = stub && { file: stub.file, line: stub.line };
      return place ? stub.causes.map((cause) => ({ ...cause, place, blocks: portion })) : [];
    }),
  ];
}

/** Gives the portions of some failed sources and of all that import them, however indirectly. */
function blockedThrough(
  files: readonly FileReport[],
  portions: readonly Portion[],
): (sources: readonly string[]) => Portion[] {
  const links = files.flatMap(({ source, imports }) =>
    imports.map((needed) => ({ source, needed })),
  );
  const importers = groupedBy(links, ({ needed }) => needed);
  const unconverted = new Map(
    portions
      .filter(({ state }) => state === "failed" || state === "skipped")
      .map((portion) => [portion.source, portion]),
  );
  // One broken source often has many causes of its own.
  const known = new Map<string, Portion[]>();
  return (sources) => {
    const reached = new Set(sources);
    const key = [...reached].join("\0");
    if (!known.has(key)) {
      for (const file of reached) {
        for (const { source } of importers.get(file) ?? []) {
          if (unconverted.has(source)) reached.add(source);
        }
      }
      known.set(
        key,
        [...reached].map((source) => unconverted.get(source)!),
      );
    }
    return known.get(key)!;
  };
}

/** Those that block the most lines come first. */
export function bottlenecksOf(
  files: readonly FileReport[],
  portions: readonly Portion[],
): Bottleneck[] {
  const blockedBy = blockedThrough(files, portions);
  return files
    .filter(({ status }) => status === "failed")
    .map(({ source }) => {
      const others = blockedBy([source]).filter((portion) => portion.source !== source);
      return {
        source,
        blockedFiles: others.length,
        blockedLines: sumOf(others, ({ lines }) => lines),
      };
    })
    .filter(({ blockedFiles }) => blockedFiles > 0)
    .sort((a, b) => b.blockedLines - a.blockedLines);
}

/** How many of the obstacles block each portion. */
export function obstacleCounts(
  obstacles: readonly Pick<Obstacle, "blocks">[],
): Map<Portion, number> {
  const counts = new Map<Portion, number>();
  for (const { blocks } of obstacles) {
    for (const portion of blocks) counts.set(portion, (counts.get(portion) ?? 0) + 1);
  }
  return counts;
}

/** Those that block the most lines come first, and so do their places. */
export function obstaclesOf(
  files: readonly FileReport[],
  errors: readonly SourceError[],
  portions: readonly Portion[],
  bottlenecks: readonly Bottleneck[],
): Obstacle[] {
  const blockedBy = blockedThrough(files, portions);
  const weights = new Map(bottlenecks.map(({ source, blockedLines }) => [source, blockedLines]));
  const weightOf = ({ blocks }: Sighting): number =>
    (typeof blocks === "string" && weights.get(blocks)) || 0;
  // Pascal's names are the same in any letter case.
  const byMessage = groupedBy(sightingsOf(files, errors, portions), ({ message }) =>
    message.toLowerCase(),
  );
  const groups = [...byMessage.values()].map((sightings) => {
    const direct = sightings.flatMap(({ blocks }) => blocks ?? []);
    const stubs = new Set(direct.filter((each) => typeof each !== "string"));
    const sources = direct.filter((each) => typeof each === "string");
    return { sightings, blocks: [...blockedBy(sources), ...stubs] };
  });
  const counts = obstacleCounts(groups);
  return groups
    .map(({ sightings, blocks }) => {
      const [{ message, code }] = sightings;
      const ofErrors = sightings.filter((each) => typeof each.blocks !== "object");
      const listed = ofErrors.length > 0 ? ofErrors : sightings;
      listed.sort((a, b) => weightOf(b) - weightOf(a));
      const byLine = groupedBy(listed, ({ place }) => `${place.line} ${place.file}`);
      const places = [...byLine.values()].map(([{ place }]) => place);
      const cause = {
        name: message,
        code,
        // A hint that holds for only some of the places would mislead.
        hint: listed.every(({ hint }) => hint === listed[0].hint) ? listed[0].hint : undefined,
        count: places.length,
        blockedLines: sumOf(blocks, ({ lines }) => lines),
        soleLines: sumOf(blocks, (portion) => (counts.get(portion) === 1 ? portion.lines : 0)),
        places,
      };
      return { cause, blocks };
    })
    .sort(
      ({ cause: a }, { cause: b }) =>
        b.blockedLines - a.blockedLines || b.count - a.count || inTextOrder(a.name, b.name),
    );
}
