// The external routines of rates. Write their bodies here: epc leaves this file alone.

export function percent(): number {
  return 20;
}

// epc replaces this file only while it is unedited. epc-checksum-1:46a0aada485ac47f
