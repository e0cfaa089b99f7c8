/** Named character sets. Their tables are loaded on first use, since most runs need none. */
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

let loaded: typeof Iconv | undefined;

function iconv(): typeof Iconv {
  return (loaded ??= createRequire(import.meta.url)("iconv-lite") as typeof Iconv);
}

/** Ways of writing bytes as text, which iconv-lite lists beside character sets. */
const notCharacterSets = /^(base64|hex|binary)$/i;

export function isKnownEncoding(name: string): boolean {
  return !notCharacterSets.test(name) && iconv().encodingExists(name);
}

/** Bytes that mean nothing in the encoding become U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  return iconv().decode(bytes, encoding);
}

const byteTables = new Map<string, ReadonlyMap<string, number>>();

/** The byte that stands for each character of an 8-bit code page. */
export function bytesOfCodePage(encoding: string): ReadonlyMap<string, number> {
  const known = byteTables.get(encoding);
  if (known) return known;
  const table = new Map<string, number>();
  for (let byte = 255; byte >= 0; byte--) table.set(decodeAs(Uint8Array.of(byte), encoding), byte);
  table.delete("\ufffd");
  byteTables.set(encoding, table);
  return table;
}
