/** The tables of a generated parser, and the tests of the next character that use them. */
import { allCodes, type Codes, listCodes, rangesOf } from "../compile/first-characters.js";

export class Constants {
  private readonly names = new Map<string, string>();

  /** The name of a constant with this initialiser. */
  named(initialiser: string): string {
    const name = this.names.get(initialiser) ?? `$c${this.names.size}`;
    this.names.set(initialiser, name);
    return name;
  }

  declarations(): string[] {
    return [...this.names].map(([initialiser, name]) => `const ${name} = ${initialiser};`);
  }

  /** Code that says whether `code` is one of `codes` or, with `wanted` false, is not. */
  test(code: string, codes: Codes, wanted = true): string {
    const members = listCodes(codes);
    const equals = wanted ? "===" : "!==";
    if (members.length === 1) return `${code} ${equals} ${members[0]}`;
    const [upper, lower] = members;
    if (members.length === 2 && upper > 64 && upper <= 90 && lower === upper + 32) {
      return `(${code} | 32) ${equals} ${lower}`;
    }
    const others = listCodes(allCodes ^ codes);
    if (others.length === 1) return this.test(code, allCodes ^ codes, !wanted);
    const ranges = rangesOf(codes);
    return `${this.named(`$table([${ranges.join(", ")}])`)}[${code}] ${equals} 1`;
  }
}
