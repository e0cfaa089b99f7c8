/** What `extend` must know and do before it adds to a text file that another program may have made. */
import { environment, readFully } from "./environment.js";
import type { Access, HostFile } from "./host.js";
import { IoError, ioCodes } from "./io-error.js";
import {
  canPad,
  controlZ,
  lineFeed,
  paddingStart,
  sequenceLength,
  type TextEncoding,
  utf16Marked,
} from "./text-decoder.js";

export interface TextEnding {
  readonly encoding: TextEncoding;
  /** A line feed must come first. After a bare CR too, or an empty line would merge with that. */
  readonly needsLineFeed: boolean;
}

const sampleSize = 4096;
const utf8Mark = [0xef, 0xbb, 0xbf];

/** Cuts off the padding that DOS leaves, which would otherwise hide or join what is added. */
export function prepareToExtend(name: string, size: number): TextEnding {
  if (!environment.host.inspect(name).readable) {
    return { encoding: "utf-8", needsLineFeed: false };
  }
  const { end, ...ending } = withFile(name, "read", (file) => examine(name, file, size));
  if (end < size) truncate(name, end);
  return ending;
}

function examine(name: string, file: HostFile, size: number): TextEnding & { end: number } {
  const head = bytesAt(file, 0, Math.min(size, sampleSize));
  const wide = environment.byteText ? undefined : utf16Marked(head);
  const unitSize = wide ? 2 : 1;
  if (size % unitSize !== 0 && bytesAt(file, size - 1, 1)[0] !== controlZ) {
    throw new IoError(ioCodes.writeFailed, `cannot extend '${name}': it ends in half a character`);
  }
  const hasUtf8Mark = !environment.byteText && utf8Mark.every((byte, i) => head[i] === byte);
  const first = wide ? 2 : hasUtf8Mark ? utf8Mark.length : 0;
  const last = size - (size % unitSize);
  for (let length = sampleSize; ; length *= 2) {
    const start = Math.max(first, last - length);
    const tail = bytesAt(file, start, last - start);
    const units = wide ? unitsOf(tail, wide === "utf-16le") : tail;
    // The padding may begin before this sample does.
    if (start > first && units.every(canPad)) continue;
    const count = paddingStart(units);
    const isLatin1 = !wide && !hasUtf8Mark && looksLatin1([head, tail]);
    return {
      encoding: wide ?? (isLatin1 ? "bytes" : "utf-8"),
      needsLineFeed: count > 0 && units[count - 1] !== lineFeed,
      end: start + count * unitSize,
    };
  }
}

function unitsOf(bytes: Uint8Array, littleEndian: boolean): Uint16Array {
  const view = new DataView(bytes.buffer);
  return new Uint16Array(bytes.length / 2).map((_, i) => view.getUint16(2 * i, littleEndian));
}

/** Some bytes are beyond ASCII, and none of them form UTF-8. */
function looksLatin1(samples: readonly Uint8Array[]): boolean {
  let hasStrayByte = false;
  for (const bytes of samples) {
    // A sample may begin with the last three bytes of a sequence, and end with its first.
    const isCut = bytes.length >= sampleSize;
    let index = 0;
    while (isCut && index < 3 && (bytes[index]! & 0xc0) === 0x80) index++;
    for (; index < bytes.length; index++) {
      if (bytes[index]! < 0x80) continue;
      const length = bytes[index]! < 0xc2 ? 1 : sequenceLength(bytes, index);
      if (length > 1 && index + length <= bytes.length) return false;
      if (length > 1 && isCut) break;
      hasStrayByte = true;
    }
  }
  return hasStrayByte;
}

function truncate(name: string, size: number): void {
  const kept = withFile(name, "update", (file) =>
    file.truncate ? void file.truncate(size) : bytesAt(file, 0, size),
  );
  if (kept) withFile(name, "write", (file) => file.write(kept));
}

function bytesAt(file: HostFile, position: number, length: number): Uint8Array {
  return readFully(file, new Uint8Array(length), position);
}

function withFile<T>(name: string, access: Access, use: (file: HostFile) => T): T {
  const file = environment.host.open(name, access);
  try {
    return use(file);
  } finally {
    file.close();
  }
}
