// The external routines of extensions. Write their bodies here: epc leaves this file alone.

import { missingExternal } from "epc/runtime";

export function beep(): void {
  return missingExternal("beep");
}

// epc replaces this file only while it is unedited. epc-checksum-1:8cc755a709310322
