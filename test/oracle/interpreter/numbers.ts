/** Arithmetic, with its errors. */
import type { Run } from "./frame.js";
import { invalid } from "./stops.js";
import { asNumber, Complex, MAXINT, type Value } from "./values.js";

export function exact(value: Value): bigint {
  return typeof value === "bigint" ? value : BigInt(asNumber(value));
}

/** Unchecked arithmetic goes on past `maxint`. */
export function integerResult(value: bigint, run: Run): Value {
  if (value > MAXINT || value < -MAXINT - 1) run.noteLapse("an integer overflows");
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

export function realResult(value: number): number {
  return Number.isFinite(value) ? value : invalid("a real result is not defined, or overflows");
}

export function product(a: Complex, b: Complex): Complex {
  return new Complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function quotient(a: Complex, b: Complex): Complex {
  const { re, im } = product(a, new Complex(b.re, -b.im));
  const scale = b.re * b.re + b.im * b.im;
  return new Complex(realResult(re / scale), realResult(im / scale));
}

export function polar(magnitude: number, angle: number): Complex {
  return new Complex(magnitude * Math.cos(angle), magnitude * Math.sin(angle));
}

export const magnitudeOf = ({ re, im }: Complex): number => Math.hypot(re, im);

export const angleOf = ({ re, im }: Complex): number => Math.atan2(im, re);

export function complexPower(base: Complex, exponent: number): Complex {
  return polar(realResult(magnitudeOf(base) ** exponent), angleOf(base) * exponent);
}

export function complexRoot(z: Complex): Complex {
  const [re, im] = [z.re, -z.re].map((part) => Math.sqrt((magnitudeOf(z) + part) / 2));
  return new Complex(re, z.im < 0 ? -im : im);
}

export function logarithm(z: Complex): Complex {
  return new Complex(realResult(Math.log(magnitudeOf(z))), angleOf(z));
}

export function complexArctan({ re, im }: Complex): Complex {
  const log = logarithm(quotient(new Complex(1 - im, re), new Complex(1 + im, -re)));
  return new Complex(log.im / 2, -log.re / 2);
}
