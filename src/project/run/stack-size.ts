/** Enough for 100,000 calls of a routine with 600 variables. It is only reserved until used. */
export const programStackMb = 512;
