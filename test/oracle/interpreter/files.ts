/** Files as sequences of components in memory (ISO 10206 6.4.3.6 and 6.7.5.2). */
import type { FileShape } from "./shapes.js";
import { FileFailure, invalid } from "./stops.js";
import { cloned, create } from "./storage.js";
import { asNumber, expect } from "./values.js";
import { Cell, Variable } from "./variables.js";

/** A text file holds the codes of its characters, and line ends. */
export type Component = Variable | number;

const LINE_END = 10;
const SPACE = 32;

type Mode = "inspection" | "generation" | "update";

export class FileVariable extends Variable {
  readonly shape: FileShape;
  /** One variable for the file's whole life, so a reference to it follows the file. */
  readonly buffer: Variable;
  /** Undefined until the file is first written, or given a name that exists. */
  components: Component[] | undefined;
  position = 0;
  /** The name that the file is bound to, and where named files are kept. */
  binding: { readonly name: string; readonly disk: Map<string, Component[]> } | undefined;
  #mode: Mode | undefined;

  constructor(shape: FileShape) {
    super();
    this.shape = shape;
    this.buffer = create(shape.component);
  }

  parts(): Variable[] {
    return [this.buffer];
  }

  copy(): void {
    invalid("a file is copied");
  }

  #open(
    mode: Mode,
    position: (length: number) => number,
    components: Component[] | undefined,
  ): void {
    this.requireAlive();
    if (!components) throw new FileFailure(2, "the file has never been written");
    this.binding?.disk.set(this.binding.name, components);
    this.components = components;
    if (this.#isInLine()) components.push(LINE_END);
    this.#mode = mode;
    this.#moveTo(position(components.length));
  }

  #stored(): Component[] | undefined {
    return this.binding ? this.binding.disk.get(this.binding.name) : this.components;
  }

  #isInLine(): boolean {
    return this.shape.isText && (this.components?.at(-1) ?? LINE_END) !== LINE_END;
  }

  #moveTo(position: number): void {
    this.position = position;
    const component = this.#mode === "generation" ? undefined : this.components![position];
    if (component === undefined) this.buffer.undefine();
    else if (typeof component !== "number") this.buffer.copy(component);
    else expect(this.buffer, Cell).write(component === LINE_END ? SPACE : component);
  }

  /** The components, if the file is open and not in the mode that rules the operation out. */
  #unless(wrongMode?: Mode): Component[] {
    this.requireAlive();
    if (!this.#mode) throw new FileFailure(103, "the file is not open");
    if (this.#mode === wrongMode)
      throw new FileFailure(
        wrongMode === "generation" ? 104 : 105,
        `the file is in ${wrongMode} mode`,
      );
    return this.components!;
  }

  rewrite(): void {
    this.#open("generation", () => 0, []);
  }

  reset(): void {
    this.#open("inspection", () => 0, this.#stored());
  }

  extend(): void {
    this.#open("generation", (length) => length, this.#stored() ?? []);
  }

  seek(mode: Mode, index: number): void {
    const position = index - this.shape.firstIndex;
    const components = this.#stored() ?? [];
    if (position < 0 || position > components.length) invalid("a position is outside its file");
    this.#open(mode, () => position, components);
  }

  close(): void {
    this.#mode = undefined;
  }

  get length(): number {
    return this.#unless().length;
  }

  eof(): boolean {
    return this.position >= this.length;
  }

  /** Fails unless there is a component to read. */
  requireComponent(): void {
    if (this.position >= this.#unless("generation").length)
      throw new FileFailure(100, "a file is read past its end");
  }

  eoln(): boolean {
    this.requireComponent();
    return this.components![this.position] === LINE_END;
  }

  get(): void {
    this.requireComponent();
    this.#moveTo(this.position + 1);
  }

  update(): void {
    const { buffer } = this;
    const value = buffer instanceof Cell ? buffer.read() : null;
    this.#unless("inspection")[this.position] = this.shape.isText
      ? asNumber(value)
      : cloned(buffer);
  }

  put(): void {
    this.update();
    this.#moveTo(this.position + 1);
  }

  writeText(text: string): void {
    const components = this.#unless("inspection");
    for (let at = 0; at < text.length; at++) components.push(text.charCodeAt(at));
    this.#moveTo(components.length);
  }

  page(): void {
    this.writeText(this.#isInLine() ? "\n\f" : "\f");
  }

  /** The next character of a text file: a line feed at a line's end, and nothing at the file's. */
  get next(): string {
    const code = this.#unless("generation")[this.position] as number | undefined;
    if (code === undefined) return "";
    return code === LINE_END
      ? "\n"
      : String.fromCharCode(asNumber(expect(this.buffer, Cell).read()));
  }

  get text(): string {
    return (this.components ?? []).map((code) => String.fromCharCode(code as number)).join("");
  }
}
