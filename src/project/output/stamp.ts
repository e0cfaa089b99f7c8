/**
 * Every file that epc writes carries a checksum of itself. So the file alone tells whether epc wrote
 * it and whether it was edited since, wherever it was moved and whenever a run was cut short.
 *
 * Format 1: the last `epc-checksum-1:` in the file is followed by the first 16 hex digits of the
 * SHA-1 of the file without those digits, with CRLF read as LF.
 */
const marker = "epc-checksum-1:";
const digits = 16;

export interface OutputFile {
  /** Relative to the output folder, with `/`. */
  readonly path: string;
  readonly text: string;
  /** Externals belong to the user once edited: not even `--force` replaces them. */
  readonly kind: "module" | "externals" | "sourceMap" | "runtime" | "tree" | "project" | "report";
}

export function hashOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha1");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, digits);
}

function checksumAround(before: string, after: string): string {
  // Git may change the line ends at a checkout, which is no edit.
  return hashOf(before.replaceAll("\r\n", "\n"), after.replaceAll("\r\n", "\n"));
}

/** Splits a text where the checksum goes, in a form that its type of file ignores. */
function around({ path, text }: OutputFile): [before: string, after: string] {
  if (/\.(json|map)$/.test(path)) {
    const body = text.replace(/\s*\}\s*$/, "");
    return [`${body},\n  "x_epc": "${marker}`, '"\n}\n'];
  }
  if (path.endsWith(".html")) return [`${text}<!-- ${marker}`, " -->\n"];
  if (path.endsWith(".txt")) return [`${text}\n{ ${marker}`, " }\n"];
  const lastLine = text.lastIndexOf("\n", text.length - 2) + 1;
  const end = text.startsWith("//# sourceMappingURL=", lastLine) ? lastLine : text.length;
  return [
    `${text.slice(0, end)}\n// epc replaces this file only while it is unedited. ${marker}`,
    `\n${text.slice(end)}`,
  ];
}

export function stamped(file: OutputFile): OutputFile {
  const [before, after] = around(file);
  return { ...file, text: before + checksumAround(before, after) + after };
}

/** The checksum that the text had when epc wrote it. */
export function stampOf(text: string): string | undefined {
  const start = text.lastIndexOf(marker);
  return start < 0 ? undefined : text.slice(start + marker.length, start + marker.length + digits);
}

export function isUnedited(text: string): boolean {
  const start = text.lastIndexOf(marker) + marker.length;
  return stampOf(text) === checksumAround(text.slice(0, start), text.slice(start + digits));
}

/** The text of a module or a JSON file without its checksum, however it was laid out since. */
export function withoutStamp(text: string, path: string): string {
  const stamp = `${marker}[0-9a-f]{${digits}}`;
  const member = `"x_epc":\\s*"${stamp}"`;
  const comment = String.raw`(?:(?<=\n)\r?\n)?^// epc replaces this file .*${stamp}\r?\n?`;
  const pattern = path.endsWith(".json") ? `,\\s*${member}|${member},?\\s*` : comment;
  return text.replace(new RegExp(pattern, "gm"), "");
}
