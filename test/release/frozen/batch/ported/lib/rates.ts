import { div } from "epc/runtime";
import { percent } from "./rates.externals.js";

export function tax(net: number): number {
  return div(net * percent(), 100);
}

// epc replaces this file only while it is unedited. epc-checksum-1:22bf0c9b95d5d3bd
