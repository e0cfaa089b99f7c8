/** Complex numbers. They are immutable, so variables can share them. */
import { fail } from "./error.js";

export class Complex {
  readonly re: number;
  readonly im: number;

  constructor(re: number, im: number) {
    this.re = re;
    // With -0 here, a negative real number would fall on the wrong side of the branch cut.
    this.im = im + 0;
  }

  plus(other: Complex): Complex {
    return new Complex(this.re + other.re, this.im + other.im);
  }

  minus(other: Complex): Complex {
    return new Complex(this.re - other.re, this.im - other.im);
  }

  negated(): Complex {
    return new Complex(0 - this.re, 0 - this.im);
  }

  times({ re, im }: Complex): Complex {
    return new Complex(this.re * re - this.im * im, this.re * im + this.im * re);
  }

  dividedBy(other: Complex): Complex {
    // Scaling first keeps the squares from overflowing.
    const scale = Math.max(Math.abs(other.re), Math.abs(other.im));
    if (scale === 0) fail("division by zero");
    const re = other.re / scale;
    const im = other.im / scale;
    const norm = (re * re + im * im) * scale;
    return new Complex((this.re * re + this.im * im) / norm, (this.im * re - this.re * im) / norm);
  }

  equals(other: Complex): boolean {
    return this.re === other.re && this.im === other.im;
  }

  abs(): number {
    return Math.hypot(this.re, this.im);
  }

  arg(): number {
    return Math.atan2(this.im, this.re + 0);
  }

  sqr(): Complex {
    return this.times(this);
  }

  sqrt(): Complex {
    const larger = Math.sqrt((this.abs() + Math.abs(this.re)) / 2);
    if (larger === 0) return this;
    const smaller = Math.abs(this.im) / (2 * larger);
    const sign = this.im < 0 ? -1 : 1;
    return this.re >= 0 ? new Complex(larger, sign * smaller) : new Complex(smaller, sign * larger);
  }

  exp(): Complex {
    return polar(Math.exp(this.re), this.im);
  }

  ln(): Complex {
    if (this.abs() === 0) fail("ln of zero");
    return new Complex(Math.log(this.abs()), this.arg());
  }

  sin(): Complex {
    const { re, im } = this;
    return new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
  }

  cos(): Complex {
    const { re, im } = this;
    return new Complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
  }

  arctan(): Complex {
    const { re, im } = this;
    const logarithm = new Complex(1 - im, re).dividedBy(new Complex(1 + im, -re)).ln();
    return new Complex(logarithm.im / 2, -logarithm.re / 2);
  }

  /** `this pow exponent`, for an integer exponent. */
  pow(exponent: number): Complex {
    if (this.abs() === 0) return this.power(exponent);
    let result = new Complex(1, 0);
    let factor = exponent < 0 ? result.dividedBy(this) : this;
    for (let rest = Math.abs(exponent); rest > 0; rest >>>= 1) {
      if (rest & 1) result = result.times(factor);
      factor = factor.sqr();
    }
    return result;
  }

  /** `this ** exponent`. */
  power(exponent: number): Complex {
    if (this.abs() === 0 && exponent <= 0) fail(`zero cannot be raised to the power ${exponent}`);
    return polar(this.abs() ** exponent, this.arg() * exponent);
  }
}

export function cmplx(re: number, im = 0): Complex {
  return new Complex(re, im);
}

export function polar(magnitude: number, angle: number): Complex {
  return new Complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
}
