/** Constant complex numbers. */
import type { ComplexValue, Value } from "../model/expressions.js";
import { unknownOperator, Fault, type Folded } from "./values.js";

export function complex(re: number, im: number): ComplexValue {
  // With -0 here, a negative real number would fall on the wrong side of the branch cut.
  return { kind: "complex", re: re + 0, im: im + 0 };
}

export function toComplex(value: Value | undefined): ComplexValue {
  return typeof value === "number" ? complex(value, 0) : (value as ComplexValue);
}

export function polar(radius: number, angle: number): ComplexValue {
  return complex(radius * Math.cos(angle), radius * Math.sin(angle));
}

function times(a: ComplexValue, b: ComplexValue): ComplexValue {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

function over(a: ComplexValue, b: ComplexValue): ComplexValue {
  const norm = b.re * b.re + b.im * b.im;
  return complex((a.re * b.re + a.im * b.im) / norm, (a.im * b.re - a.re * b.im) / norm);
}

function magnitude(z: ComplexValue): number {
  return Math.hypot(z.re, z.im);
}

function angle(z: ComplexValue): number {
  return Math.atan2(z.im, z.re);
}

function ln(z: ComplexValue): ComplexValue {
  return complex(Math.log(magnitude(z)), angle(z));
}

function integerPower(base: ComplexValue, exponent: number): ComplexValue {
  let power = complex(1, 0);
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) power = times(power, base);
    base = times(base, base);
  }
  return exponent < 0 ? over(complex(1, 0), power) : power;
}

function finite(z: ComplexValue): Folded {
  return Number.isFinite(z.re) && Number.isFinite(z.im)
    ? z
    : new Fault("the complex result is not finite");
}

export function foldComplexOperation(operator: string, a: ComplexValue, b: ComplexValue): Folded {
  switch (operator) {
    case "+":
      return finite(complex(a.re + b.re, a.im + b.im));
    case "-":
      return finite(complex(a.re - b.re, a.im - b.im));
    case "*":
      return finite(times(a, b));
    case "/":
      return finite(over(a, b));
    case "pow":
    case "**":
      if (magnitude(a) === 0 && b.re <= 0) return new Fault("zero to a power that is not positive");
      return finite(
        operator === "pow" ? integerPower(a, b.re) : polar(magnitude(a) ** b.re, angle(a) * b.re),
      );
    case "=":
    case "<>":
      return Number((a.re === b.re && a.im === b.im) === (operator === "="));
    default:
      return unknownOperator(operator);
  }
}

export function foldComplexFunction(name: string, z: ComplexValue): Folded {
  const { re, im } = z;
  switch (name) {
    case "re":
      return re;
    case "im":
      return im;
    case "abs":
      return magnitude(z);
    case "arg":
      return angle(z);
    case "sqr":
      return finite(times(z, z));
    case "sqrt": {
      const root = Math.sqrt((magnitude(z) - re) / 2);
      return finite(complex(Math.sqrt((magnitude(z) + re) / 2), im < 0 ? -root : root));
    }
    case "exp":
      return finite(polar(Math.exp(re), im));
    case "ln":
      return finite(ln(z));
    case "sin":
      return finite(complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)));
    case "cos":
      return finite(complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)));
    case "arctan": {
      const log = ln(over(complex(1 - im, re), complex(1 + im, -re)));
      return finite(complex(log.im / 2, -log.re / 2));
    }
    default:
      return undefined;
  }
}
