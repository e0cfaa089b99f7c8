/** Phrases that the terminal and the page share. */
import { counted, withCommas } from "../../../source/counts.js";
import type { KeptFile } from "../output-folder.js";
import type { BatchReport, Change } from "./form.js";

/** Rounded down, so that 100% means all. */
export function percent(part: number, whole: number): string {
  const share = whole === 0 ? 0 : (100 * part) / whole;
  return share > 0 && share < 1 ? "<1%" : `${Math.floor(share)}%`;
}

export function explainChange(change: Change, { summary }: BatchReport): string {
  const gain = summary.convertedLines - change.before.convertedLines;
  const [gained, lost] = [
    change.files.filter(({ to }) => to === "converted"),
    change.files.filter(({ from, to }) => from === "converted" && to !== undefined),
  ];
  const parts = [
    gain !== 0 && `${gain > 0 ? "+" : "-"}${counted(Math.abs(gain), "converted line")}`,
    gained.length > 0 && `${counted(gained.length, "file")} newly converted`,
    lost.length > 0 && `${counted(lost.length, "file")} no longer converted`,
    change.solvedCauses.length > 0 && `${counted(change.solvedCauses.length, "cause")} gone`,
    change.newCauses.length > 0 && counted(change.newCauses.length, "new cause"),
  ].filter(Boolean);
  return parts.join(", ") || `still ${withCommas(summary.convertedLines)} converted lines`;
}

/** Why a file was left alone, and what the user can do about it. */
export function explainKept({ reason, proposal, merge }: KeptFile): string {
  return {
    edited: "edited; its translation has not changed since",
    conflicting: merge
      ? `your edits conflict with its new translation; settle the marked places in ${merge}, then put that in its place`
      : `edited, and its translation has changed since; merge ${proposal} into it`,
    foreign: `not written by epc; what epc would write is in ${proposal}`,
    obsolete: "edited, and no longer the translation of any source",
  }[reason];
}
