/** Keys as the PC's BIOS gives them: a char, or NUL and then a scan code. */
import { environment } from "../../../io/environment.js";
import { IoError, ioCodes } from "../../../io/io-error.js";
import { prepareToWait, streams } from "../../../io/standard-streams.js";
import { endOfFile } from "../../../io/text-reader.js";
import { byteOf } from "./glyphs.js";
import type { Terminal } from "./terminal.js";

const escape = "\x1b";
/** An Esc that nothing follows within this many milliseconds is the key of that name. */
const sequenceTime = 50;

/** By the end of a terminal's sequence: the scan codes of the key alone and with Ctrl. */
const cursorKeys: Readonly<Record<string, readonly [plain: number, withCtrl: number]>> = {
  A: [72, 141],
  B: [80, 145],
  C: [77, 116],
  D: [75, 115],
  H: [71, 119],
  F: [79, 117],
  Z: [15, 15],
  "1~": [71, 119],
  "2~": [82, 146],
  "3~": [83, 147],
  "4~": [79, 117],
  "5~": [73, 132],
  "6~": [81, 118],
  "7~": [71, 119],
  "8~": [79, 117],
};
/** F1 to F12, as xterm, rxvt and the Linux console send them. */
const functionKeys = "P 11~ [A,Q 12~ [B,R 13~ [C,S 14~ [D,15~ [E,17~,18~,19~,20~,21~,23~,24~"
  .split(",")
  .map((names) => names.split(" "));
/** With Alt, each key of a row has the next scan code. */
const altRows = [
  ["qwertyuiop", 16],
  ["asdfghjkl", 30],
  ["zxcvbnm", 44],
  ["1234567890-=", 120],
] as const;

const extended = (scanCode: number): string => `\0${String.fromCharCode(scanCode)}`;

/** Takes what follows `Esc [` or `Esc O`. Gives nothing for a key that the PC lacks. */
function keyOfSequence(sequence: string): string {
  const [, number, modifiers = "1", final = ""] = /^(\d*)(?:;(\d+))?(.*)$/.exec(sequence)!;
  const name = final === "~" ? `${number}~` : final;
  const [shift, alt, ctrl] = [1, 2, 4].map((bit) => ((Number(modifiers) - 1) & bit) !== 0);
  const cursorKey = cursorKeys[name];
  if (cursorKey) return extended(cursorKey[ctrl ? 1 : 0]);
  // A late report of the cursor's place ends like F3.
  const index = name === "R" && number ? -1 : functionKeys.findIndex((key) => key.includes(name));
  if (index < 0) return "";
  const bank = alt ? 3 : ctrl ? 2 : shift ? 1 : 0;
  return extended(index < 10 ? [59, 84, 94, 104][bank]! + index : 123 + 2 * bank + index);
}

export class Keyboard {
  readonly #terminal: Terminal | undefined;
  /** The chars of the key that is being taken. */
  #key = "";
  #hasAsked = false;

  /** Without a terminal, the keys are the characters of standard input. */
  constructor(terminal: Terminal | undefined) {
    this.#terminal = terminal;
  }

  hasKey(): boolean {
    if (this.#key !== "") return true;
    if (this.#terminal) {
      while (this.#key === "" && this.#peek(0) !== "") this.#key = this.#nextKey();
      return this.#key !== "";
    }
    // Scripted keys come one by one, or a loop that empties the keyboard would take them all.
    const hasAsked = this.#hasAsked;
    this.#hasAsked = true;
    return hasAsked;
  }

  readChar(): string {
    while (this.#key === "") {
      prepareToWait();
      if (this.#peek(Infinity) === "")
        throw new IoError(ioCodes.readFailed, "a key is needed, but the input has ended");
      this.#key = this.#nextKey();
    }
    const char = this.#key[0]!;
    this.#key = this.#key.slice(1);
    this.#hasAsked = false;
    return char;
  }

  #nextKey(): string {
    const char = this.#take();
    if (char === "\n") return "\r";
    if (char === "\x7f") return "\b";
    if (char === "\0") return extended(3);
    if (char !== escape) return this.#terminal && environment.byteText ? byteOf(char) : char;

    const second = this.#peek(sequenceTime);
    if (second === "[" || second === "O") return keyOfSequence(this.#takeSequence());
    // In a script no time passes between Esc and the next key.
    const row = this.#terminal && second && altRows.find(([keys]) => keys.includes(second));
    return row ? extended(row[1] + row[0].indexOf(this.#take())) : escape;
  }

  #takeSequence(): string {
    this.#take();
    let sequence = "";
    while (/^(\[|[\d;]*)$/.test(sequence) && this.#peek(sequenceTime) !== "")
      sequence += this.#take();
    return sequence;
  }

  /** Empty if nothing arrives within so many milliseconds. */
  #peek(patience: number): string {
    const terminal = this.#terminal;
    terminal?.receiveUntil(() => terminal.typed !== "", patience);
    if (terminal) return terminal.typed.slice(0, 1);
    const code = streams.input.peek();
    return code === endOfFile ? "" : String.fromCharCode(code);
  }

  #take(): string {
    const char = this.#peek(0);
    if (this.#terminal) this.#terminal.typed = this.#terminal.typed.slice(1);
    else streams.input.skip();
    return char;
  }
}
