import { partitionPoint } from "../source/sorted.js";
import type { Span } from "../source/source-file.js";
import type { Context } from "./context.js";

/** Whether `{$I-}` is in force. */
export function ignoresIoErrors({ start }: Span, cx: Context): boolean {
  const regions = cx.parsed.uncheckedIo;
  const region = regions.at(partitionPoint(regions, ({ end }) => end <= start));
  return !!region && region.start <= start;
}
