/** What each name in the source stands for. */
import { lastAtMost } from "../../source/sorted.js";
import { unpackNumbers } from "../packed-numbers.js";
import type { Meaning, NameUse, PageData } from "../page-data.js";

export class Names {
  readonly #uses: NameUse[] = [];
  readonly #starts: readonly number[];

  constructor({ names, meanings }: PageData) {
    const numbers = unpackNumbers(names);
    for (let i = 0, end = 0; i < numbers.length; i += 3) {
      const start = end + numbers[i];
      end = start + numbers[i + 1];
      this.#uses.push({ start, end, meaning: meanings[numbers[i + 2]] });
    }
    this.#starts = this.#uses.map(({ start }) => start);
  }

  at(offset: number): NameUse | undefined {
    const use = this.#uses.at(lastAtMost(this.#starts, offset));
    return use && use.start <= offset && offset < use.end ? use : undefined;
  }

  usesOf(meaning: Meaning): NameUse[] {
    return this.#uses.filter((use) => use.meaning === meaning);
  }
}
