/**
 * A text screen with a window, and the ANSI codes that make a terminal show it. It keeps each cell,
 * because a terminal cannot scroll a window that is narrower than itself. Places count from 0.
 *
 * Invariant: each piece of `takeCodes` ends in the terminal's own colours, and none changes a mode.
 * So there is nothing to undo, however the program ends.
 */

/** Light grey on black, which is shown in the terminal's own colours. */
export const normal = 7;

const csi = "\x1b[";
/** The PC has blue in the lowest bit, where ANSI has red. */
const ansiColours = [0, 4, 2, 6, 1, 5, 3, 7];
const tabWidth = 8;

interface Cell {
  readonly char: string;
  readonly attribute: number;
}

export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Display {
  readonly width: number;
  readonly height: number;
  /** Where the cursor is at first. */
  readonly x: number;
  readonly y: number;
  /** Otherwise the text goes to a file or a pipe, where long lines are better left whole. */
  readonly isTerminal: boolean;
  glyphOf(char: string): string;
}

function colourCodes(attribute: number): string {
  if (attribute === normal) return `${csi}0m`;
  const background = (attribute >> 4) & 7;
  const codes = [0, (attribute & 8 ? 90 : 30) + ansiColours[attribute & 7]!];
  if (background !== 0) codes.push(40 + ansiColours[background]!);
  if (attribute & 128) codes.push(5);
  return `${csi}${codes.join(";")}m`;
}

export class Screen {
  readonly display: Display;
  readonly whole: Area;
  window: Area;
  x: number;
  y: number;
  attribute = normal;
  readonly #rows: Cell[][];
  #codes = "";
  /** The terminal's state after `#codes`. */
  readonly #shown: { x: number; y: number; attribute: number };

  constructor(display: Display) {
    const { width, height, x, y } = (this.display = display);
    this.window = this.whole = { left: 0, top: 0, right: width - 1, bottom: height - 1 };
    this.x = x;
    this.y = y;
    this.#shown = { x, y, attribute: normal };
    this.#rows = Array.from({ length: height }, () => this.#blankRow(normal));
  }

  /** The codes for all that has happened since the last call. */
  takeCodes(): string {
    this.#goTo(this.x, this.y);
    this.#use(normal);
    const codes = this.#codes;
    this.#codes = "";
    return codes;
  }

  write(text: string): void {
    for (const char of text) {
      if (char === "\n") this.#newLine("\n");
      else if (char === "\r") this.x = this.window.left;
      else if (char === "\b") this.x = Math.max(this.x - 1, this.window.left);
      else if (char === "\x07") this.#codes += char;
      else if (char === "\t")
        this.write(" ".repeat(tabWidth - ((this.x - this.window.left) % tabWidth)));
      else this.#put(char);
    }
  }

  /** The terminal is always told, since something else may have moved its cursor. */
  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.#shown.y = -1;
  }

  /** Blanks the place before the cursor, which may be at the end of the line above. */
  rubOut(): void {
    const { left, top, right } = this.window;
    if (this.x > left) this.x--;
    else if (this.y > top) [this.x, this.y] = [right, this.y - 1];
    this.clear({ left: this.x, top: this.y, right: this.x, bottom: this.y });
  }

  clear(area: Area): void {
    const { left, top, right, bottom } = area;
    const blank = { char: " ", attribute: this.attribute };
    for (let y = top; y <= bottom; y++) this.#rows[y]!.fill(blank, left, right + 1);
    // Not every terminal erases in the current colour.
    if (this.attribute & 0x70 || right < this.whole.right) return this.#repaint(area);
    this.#use(normal);
    const isWhole = this.#isWhole(area);
    for (let y = top; y <= (isWhole ? top : bottom); y++) {
      this.#goTo(left, y);
      this.#codes += isWhole ? `${csi}2J` : `${csi}K`;
    }
  }

  /** Moves the window's lines from `top` on by one, and blanks the line that is left. */
  scroll(top: number, direction: "up" | "down"): void {
    const { left, right, bottom } = this.window;
    const [first, last, step] = direction === "up" ? [top, bottom, 1] : [bottom, top, -1];
    for (let y = first; y !== last; y += step) {
      for (let x = left; x <= right; x++) this.#rows[y]![x] = this.#rows[y + step]![x]!;
    }
    if (left === 0 && right === this.whole.right && bottom === this.whole.bottom) {
      this.#goTo(0, top);
      this.#use(normal);
      this.#codes += direction === "up" ? `${csi}M` : `${csi}L`;
    } else {
      this.#repaint({ left, right, top, bottom });
    }
    this.clear({ left, right, top: last, bottom: last });
  }

  #isWhole({ left, top, right, bottom }: Area): boolean {
    return left === 0 && top === 0 && right === this.whole.right && bottom === this.whole.bottom;
  }

  #blankRow(attribute: number): Cell[] {
    return new Array<Cell>(this.display.width).fill({ char: " ", attribute });
  }

  #put(char: string): void {
    this.#rows[this.y]![this.x] = { char, attribute: this.attribute };
    this.#paint(this.x, this.y);
    if (this.x++ === this.window.right) this.#newLine(this.display.isTerminal ? "\n" : "");
  }

  /** On the whole screen the terminal is left to scroll, so that it keeps what scrolls away. */
  #newLine(codes: string): void {
    const { left, top, bottom } = this.window;
    const isLast = this.y === bottom;
    if (!this.#isWhole(this.window)) {
      if (isLast) this.scroll(top, "up");
      else this.y++;
      this.x = left;
      return;
    }
    if (this.#shown.y !== this.y) this.#goTo(0, this.y);
    if (codes !== "") this.#use(normal);
    this.#codes += codes;
    this.#shown.x = this.x = 0;
    this.#shown.y = isLast ? this.y : ++this.y;
    if (!isLast) return;
    this.#rows.shift();
    this.#rows.push(this.#blankRow(normal));
    if (this.attribute & 0x70) this.clear({ ...this.whole, top: bottom });
  }

  #repaint({ left, top, right, bottom }: Area): void {
    for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) this.#paint(x, y);
  }

  #paint(x: number, y: number): void {
    const { char, attribute } = this.#rows[y]![x]!;
    this.#goTo(x, y);
    this.#use(attribute);
    this.#codes += this.display.glyphOf(char);
    // After the last column this is no place, so whatever comes next sets the cursor anew.
    this.#shown.x++;
  }

  #goTo(x: number, y: number): void {
    if (this.#shown.x === x && this.#shown.y === y) return;
    this.#codes += x === 0 && this.#shown.y === y ? "\r" : `${csi}${y + 1};${x + 1}H`;
    this.#shown.x = x;
    this.#shown.y = y;
  }

  #use(attribute: number): void {
    if (attribute !== this.#shown.attribute) this.#codes += colourCodes(attribute);
    this.#shown.attribute = attribute;
  }
}
