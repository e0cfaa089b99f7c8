/** The screen and the keyboard as a device, through which text files are read and written. */
import { environment } from "../../../io/environment.js";
import { prepareToWait, streams } from "../../../io/standard-streams.js";
import type { TextDevice } from "../../../io/text-file.js";
import { TextReader } from "../../../io/text-reader.js";
import type { TextWriter } from "../../../io/text-writer.js";
import { glyphOf } from "./glyphs.js";
import { Keyboard } from "./keyboard.js";
import { type Display, Screen } from "./screen.js";
import { Terminal } from "./terminal.js";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export const pcScreen = { width: 80, height: 25 };
/** Crt's places are bytes. */
const longestSide = 255;
/** How many milliseconds a terminal is given to say where its cursor is. */
const reportTime = 500;

/** The terminal is left alone until the program first needs it. */
export class Console implements TextDevice, TextWriter {
  /** Ctrl-Z and Ctrl-D end the input. */
  checksEof = false;
  #allowsBreak = true;
  #opened: { terminal: Terminal | undefined; keyboard: Keyboard } | undefined;
  #screen: Screen | undefined;
  readonly #typedLines = new TextReader(undefined, () => this.#nextChars());

  get keyboard(): Keyboard {
    return this.#open().keyboard;
  }

  get screen(): Screen {
    return (this.#screen ??= new Screen(this.#display()));
  }

  get allowsBreak(): boolean {
    return this.#allowsBreak;
  }

  set allowsBreak(isAllowed: boolean) {
    this.#allowsBreak = isAllowed;
    this.#open().terminal?.allowBreak(isAllowed);
  }

  /** Changes the screen, and shows the change. */
  draw(change: (screen: Screen) => void): void {
    const { screen } = this;
    change(screen);
    const codes = screen.takeCodes();
    if (screen.display.isTerminal) {
      // A terminal takes UTF-8, even where each char of a file is a byte.
      streams.output.flush();
      if (codes !== "") environment.host.stdout.write(new TextEncoder().encode(codes));
    } else {
      streams.output.write(codes);
      if (!environment.holdOutput) streams.output.flush();
    }
  }

  reader(): TextReader {
    return this.#typedLines;
  }

  writer(): TextWriter {
    return this;
  }

  write(text: string): void {
    this.draw((screen) => screen.write(text));
  }

  finishLine(): void {
    if (this.screen.x > this.screen.window.left) this.write("\n");
  }

  flush(): void {
    streams.output.flush();
  }

  #open(): { terminal: Terminal | undefined; keyboard: Keyboard } {
    if (this.#opened) return this.#opened;
    const terminal = Terminal.open();
    return (this.#opened = { terminal, keyboard: new Keyboard(terminal) });
  }

  #display(): Display {
    const { interactive, stdout } = environment.host;
    if (!interactive || stdout.descriptor === undefined)
      return { ...pcScreen, x: 0, y: 0, isTerminal: false, glyphOf: (char) => char };
    const { terminal } = this.#open();
    const { rows = 0, columns = 0 } = terminal?.size() ?? {};
    const width = Math.min(columns || pcScreen.width, longestSide);
    const height = Math.min(rows || pcScreen.height, longestSide);
    const { x, y } = terminal ? cursorOf(terminal) : { x: 0, y: 0 };
    return {
      width,
      height,
      x: Math.min(x, width - 1),
      y: Math.min(y, height - 1),
      isTerminal: true,
      glyphOf: (char) => glyphOf(char, environment.byteText),
    };
  }

  #nextChars(): Uint16Array {
    if (this.#open().terminal)
      return Uint16Array.from(this.#editLine().split(""), (char) => char.charCodeAt(0));
    // One at a time, since `ReadKey` takes from the same input.
    const code = streams.input.peek();
    if (code < 0) return new Uint16Array(0);
    streams.input.skip();
    return Uint16Array.of(code);
  }

  /** Shows the keys as they are typed. Gives nothing at the end of the input. */
  #editLine(): string {
    prepareToWait();
    for (let line = ""; ;) {
      const char = this.keyboard.readChar();
      const rubbedOut = char === "\b" ? 1 : char === "\x1b" || char === "\x15" ? line.length : 0;
      for (let count = Math.min(rubbedOut, line.length); count > 0; count--) {
        line = line.slice(0, -1);
        this.draw((screen) => screen.rubOut());
      }
      if (char === "\0") this.keyboard.readChar();
      if (this.checksEof && line === "" && (char === "\x1a" || char === "\x04")) return "";
      if (char < " " && char !== "\r") continue;
      line += char === "\r" ? "\n" : char;
      this.write(line.slice(-1));
      if (char === "\r") return line;
    }
  }
}

/** Keys that are typed meanwhile are kept. */
function cursorOf(terminal: Terminal): { x: number; y: number } {
  const escape = "\x1b";
  const report = new RegExp(`${escape}\\[(\\d+);(\\d+)R`);
  streams.output.write(`${escape}[6n`);
  streams.output.flush();
  terminal.receiveUntil(() => report.test(terminal.typed), reportTime);
  const [, row = 1, column = 1] = report.exec(terminal.typed) ?? [];
  terminal.typed = terminal.typed.replace(report, "");
  return { x: Math.max(Number(column) - 1, 0), y: Math.max(Number(row) - 1, 0) };
}
