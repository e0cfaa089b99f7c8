/** The terminal: runs a program, shows its output and lets the user type its input a line at a time. */
import { FitAddon } from "@xterm/addon-fit";
import { type ITheme, Terminal } from "@xterm/xterm";
import { ProgramSession } from "../../runtime/browser/session.js";
import { byId } from "../../viewer/client/dom.js";
import type { Program } from "../messages.js";

const keys = { interrupt: "\x03", endOfInput: "\x04", backspace: "\x7f", eraseLine: "\x15" };
const escape = "\x1b";
const [red, plain] = [`${escape}[31m`, `${escape}[39m`];
/** xterm gives up on a writer that is too far ahead, so older output is dropped before that. */
const mostPending = 1 << 20;

export class ProgramTerminal {
  readonly #screen: Terminal;
  #session: ProgramSession | undefined;
  #codePage: string | undefined;
  /** Typed, and not yet sent. */
  #line: string[] = [];
  #pending = "";
  #isDrawing = false;

  constructor(container: HTMLElement) {
    const { fontFamily } = getComputedStyle(container);
    const screen = (this.#screen = new Terminal({
      convertEol: true,
      fontFamily,
      fontSize: 13,
      scrollback: 5000,
      minimumContrastRatio: 4.5,
      cursorInactiveStyle: "none",
      // A program's output is text: it may not offer links.
      linkHandler: { activate() {} },
    }));
    const fit = new FitAddon();
    screen.loadAddon(fit);
    screen.open(container);
    new ResizeObserver(() => fit.fit()).observe(container);
    screen.onData((data) => this.#type(data));
    screen.attachCustomKeyEventHandler((event) => !this.#isForBrowser(event));

    const followTheme = (): void => void (screen.options.theme = themeOf(container));
    followTheme();
    byId("theme").addEventListener("click", () => requestAnimationFrame(followTheme));
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followTheme);
    byId("stop").addEventListener("click", () => this.#end("Stopped"));
    byId("end-input").addEventListener("click", () => this.#endInput());
  }

  run(program: Program): void {
    this.#end("Running");
    this.#pending = "";
    this.#write(`${escape}c`);
    this.#codePage = program.codePage;
    const createWorker = (): Worker => {
      const worker = new Worker("runner.js");
      worker.postMessage(program);
      return worker;
    };
    this.#session = new ProgramSession(createWorker, {
      onOutput: (utf8, stream, bytes) => {
        const { codePage } = program;
        const text = codePage ? Array.from(bytes, (byte) => codePage[byte]).join("") : utf8;
        this.#write(stream === "stderr" ? red + text + plain : text);
      },
      onWaiting: () => this.#setStatus("Waiting for input"),
      onExit: (code) => this.#end(code === 0 ? "Finished" : `Ended with exit code ${code}`),
    });
    this.#setStatus("Running");
    this.#screen.focus();
  }

  /** Says why nothing was run. */
  refuse(reason: string): void {
    this.#end(reason);
  }

  /** Tab leaves the terminal, and the keys that copy, paste and run keep their meaning. */
  #isForBrowser({ key, ctrlKey }: KeyboardEvent): boolean {
    const copies = key === "c" && this.#screen.hasSelection();
    return key === "Tab" || (ctrlKey && (copies || key === "v" || key === "Enter"));
  }

  #type(data: string): void {
    // Arrow keys, and the terminal's answers to a program's queries, are not text.
    if (data.startsWith(escape)) return;
    for (const character of data) {
      if (!this.#session) return;
      if (character === keys.interrupt) this.#end("Stopped");
      else if (character === keys.endOfInput) this.#endInput();
      else if (character === keys.backspace) this.#erase(1);
      else if (character === keys.eraseLine) this.#erase(this.#line.length);
      else if (character === "\r") {
        this.#write("\n");
        this.#send("\n");
      } else if (character >= " " || character === "\t") this.#echo(character);
    }
  }

  /** The cursor is saved where the line starts, so that erasing can redraw it whatever its width. */
  #echo(character: string): void {
    this.#write(this.#line.length === 0 ? `${escape}7${character}` : character);
    this.#line.push(character);
  }

  #erase(count: number): void {
    if (this.#line.length === 0) return;
    this.#line.length -= count;
    this.#write(`${escape}8${escape}[J${this.#line.join("")}`);
  }

  #send(ending: string): void {
    const text = this.#line.splice(0).join("") + ending;
    const codePage = this.#codePage;
    const byteOf = (character: string): number =>
      codePage!.indexOf(codePage!.includes(character) ? character : "?");
    this.#setStatus("Running");
    this.#session?.send(codePage ? Uint8Array.from(text, byteOf) : text);
  }

  #endInput(): void {
    this.#send("");
    this.#session?.endInput();
  }

  #end(status: string): void {
    this.#session?.stop();
    this.#session = undefined;
    this.#line = [];
    this.#setStatus(status);
  }

  #setStatus(status: string): void {
    byId("status").textContent = status;
    for (const id of ["stop", "end-input"]) byId<HTMLButtonElement>(id).disabled = !this.#session;
  }

  #write(text: string): void {
    this.#pending += text;
    if (this.#pending.length > 2 * mostPending) this.#pending = this.#pending.slice(-mostPending);
    if (this.#isDrawing || this.#pending === "") return;
    this.#isDrawing = true;
    const batch = this.#pending;
    this.#pending = "";
    this.#screen.write(batch, () => {
      this.#isDrawing = false;
      this.#write("");
    });
  }
}

/** xterm needs plain colours, so the page's are read off an element that has them. */
function themeOf(container: HTMLElement): ITheme {
  const { color, backgroundColor, outlineColor, caretColor } = getComputedStyle(container);
  return {
    foreground: color,
    background: backgroundColor,
    cursor: color,
    selectionBackground: outlineColor,
    red: caretColor,
  };
}
