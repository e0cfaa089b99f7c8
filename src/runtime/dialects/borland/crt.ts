/** Borland's Crt unit, on an ANSI terminal. Places count from 1, within the window. */
import { input, output } from "../../io/standard-files.js";
import { prepareToWait, streams } from "../../io/standard-streams.js";
import type { TextFile } from "../../io/text-file.js";
import { type Ref, ref, refTo } from "../../references.js";
import { Console, pcScreen } from "./crt/console.js";
import { type Area, normal, type Screen } from "./crt/screen.js";
import { sleep } from "./crt/terminal.js";

export const [BW40, CO40, BW80, CO80, Mono, Font8x8, C40, C80] = [0, 1, 2, 3, 7, 256, 1, 3];
export const [Black, Blue, Green, Cyan, Red, Magenta, Brown, LightGray] = [0, 1, 2, 3, 4, 5, 6, 7];
export const [DarkGray, LightBlue, LightGreen, LightCyan] = [8, 9, 10, 11];
export const [LightRed, LightMagenta, Yellow, White, Blink] = [12, 13, 14, 15, 128];

/** Each new host comes with new streams, and so gets a console of its own. */
const consoles = new WeakMap<object, Console>();

function crt(): Console {
  let device = consoles.get(streams.output);
  if (device) return device;
  consoles.set(streams.output, (device = new Console()));
  input.attach(device);
  input.reset();
  output.attach(device);
  output.rewrite();
  return device;
}

// What is written before the first call must move the cursor too.
crt();

export const CheckBreak = refTo(
  () => crt().allowsBreak,
  (value) => (crt().allowsBreak = value),
);
export const CheckEOF = refTo(
  () => crt().checksEof,
  (value) => (crt().checksEof = value),
);
/** These two choose among ways to reach a PC's video card, which all show the same. */
export const CheckSnow = ref(false);
export const DirectVideo = ref(true);
export const LastMode = ref(CO80);
export const TextAttr = refTo(
  () => crt().screen.attribute,
  (value) => (crt().screen.attribute = value),
);
export const WindMin = corner("left", "top");
export const WindMax = corner("right", "bottom");

/** The column is in the low byte and the row in the high one, both from 0. */
function corner(column: "left" | "right", row: "top" | "bottom"): Ref<number> {
  const set = (screen: Screen, value: number): void => {
    const { whole } = screen;
    const [x, y] = [Math.min(value & 255, whole.right), Math.min(value >> 8, whole.bottom)];
    const moved: Area = { ...screen.window, [column]: x, [row]: y };
    const { left, top, right, bottom } = moved;
    // The other corner is often set next, and must not be passed meanwhile.
    screen.window =
      column === "left"
        ? { left, top, right: Math.max(left, right), bottom: Math.max(top, bottom) }
        : { left: Math.min(left, right), top: Math.min(top, bottom), right, bottom };
    screen.x = Math.min(Math.max(screen.x, screen.window.left), screen.window.right);
    screen.y = Math.min(Math.max(screen.y, screen.window.top), screen.window.bottom);
  };
  return refTo(
    () => crt().screen.window[column] + 256 * crt().screen.window[row],
    (value) => crt().draw((screen) => set(screen, value)),
  );
}

export function AssignCrt(file: TextFile): void {
  file.attach(crt());
}

export function KeyPressed(): boolean {
  return crt().keyboard.hasKey();
}

/** A key that has no char gives NUL, and the next call its scan code. */
export function ReadKey(): string {
  return crt().keyboard.readChar();
}

/** Clears the screen, and makes a window of the mode's size. */
export function TextMode(mode: number): void {
  LastMode.value = mode;
  NormVideo();
  crt().screen.window = crt().screen.whole;
  ClrScr();
  const { width, height } = crt().screen.display;
  const [columns, rows] = [(mode & 255) <= CO40 ? 40 : 80, mode & Font8x8 ? 50 : 25];
  Window(1, 1, Math.min(columns, width), Math.min(rows, height));
}

/** A place that a PC has and a smaller terminal lacks becomes the terminal's last. */
function fitted(place: number, side: "width" | "height"): number {
  return place < pcScreen[side] ? Math.min(place, crt().screen.display[side] - 1) : place;
}

/** Like `GotoXY`, it ignores places that do not exist. */
export function Window(x1: number, y1: number, x2: number, y2: number): void {
  const [left, right] = [fitted(x1 - 1, "width"), fitted(x2 - 1, "width")];
  const [top, bottom] = [fitted(y1 - 1, "height"), fitted(y2 - 1, "height")];
  const { screen } = crt();
  if (left < 0 || left > right || right > screen.whole.right) return;
  if (top < 0 || top > bottom || bottom > screen.whole.bottom) return;
  screen.window = { left, top, right, bottom };
  GotoXY(1, 1);
}

export function GotoXY(column: number, row: number): void {
  crt().draw((screen) => {
    const { left, top, right, bottom } = screen.window;
    const [x, y] = [fitted(left + column - 1, "width"), fitted(top + row - 1, "height")];
    if (x >= left && x <= right && y >= top && y <= bottom) screen.moveTo(x, y);
  });
}

export function WhereX(): number {
  const { x, window } = crt().screen;
  return x - window.left + 1;
}

export function WhereY(): number {
  const { y, window } = crt().screen;
  return y - window.top + 1;
}

export function ClrScr(): void {
  crt().screen.clear(crt().screen.window);
  GotoXY(1, 1);
}

export function ClrEol(): void {
  const { x, y, window } = crt().screen;
  crt().draw((screen) => screen.clear({ left: x, top: y, right: window.right, bottom: y }));
}

export function InsLine(): void {
  crt().draw((screen) => screen.scroll(screen.y, "down"));
}

export function DelLine(): void {
  crt().draw((screen) => screen.scroll(screen.y, "up"));
}

/** Any colour above 15 blinks. */
export function TextColor(color: number): void {
  TextAttr.value = (TextAttr.value & 0x70) | (color & 15) | (color > White ? Blink : 0);
}

export function TextBackground(color: number): void {
  TextAttr.value = (TextAttr.value & 0x8f) | ((color & 7) << 4);
}

export function LowVideo(): void {
  TextAttr.value &= ~8;
}

export function HighVideo(): void {
  TextAttr.value |= 8;
}

export function NormVideo(): void {
  TextAttr.value = normal;
}

export function Delay(milliseconds: number): void {
  prepareToWait();
  sleep(milliseconds);
}

/** A terminal has no tones, so these two do nothing, as in Free Pascal on Unix. */
export const Sound: (hertz: number) => void = () => {};
export function NoSound(): void {}
