/** Splits a command line as people type it: at white space, except between double quotes. */
import { UsageError } from "../host/usage-error.js";

/** Within quotes, `""` stands for one quote. Nothing else is special, so DOS paths stay whole. */
export function wordsOf(line: string, origin: string): string[] {
  if (line.split('"').length % 2 === 0) throw new UsageError(`${origin} has an unclosed quote`);
  return (line.match(/(?:"[^"]*"|[^\s"])+/g) ?? []).map((word) =>
    word.replace(/"((?:[^"]|"")*)"/g, (_, inner: string) => inner.replaceAll('""', '"')),
  );
}
