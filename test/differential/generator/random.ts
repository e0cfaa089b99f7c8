/** Choices drawn from a seed. A seed gives the same choices on every machine. */
import { createHash } from "node:crypto";

export class Random {
  #pool: Buffer;
  #used = 0;

  constructor(seed: number | string) {
    this.#pool = createHash("sha512").update(String(seed)).digest();
  }

  #fraction(): number {
    if (this.#used === this.#pool.length) {
      this.#pool = createHash("sha512").update(this.#pool).digest();
      this.#used = 0;
    }
    this.#used += 4;
    return this.#pool.readUInt32LE(this.#used - 4) / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.#fraction() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.#fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.between(0, rest.length - 1), 1)[0]);
  }

  /** Draws by weight until an option applies. One of them must always apply. */
  oneOf<T>(...options: [weight: number, make: () => T | undefined | false][]): T {
    while (options.length > 0) {
      let point = this.#fraction() * options.reduce((sum, [weight]) => sum + weight, 0);
      const index = options.findIndex(([weight]) => (point -= weight) < 0);
      const made = options.splice(index, 1)[0][1]();
      if (made !== undefined && made !== false) return made;
    }
    throw new Error("no option applies");
  }
}
