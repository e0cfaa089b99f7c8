/** The text that `write` gives a value (ISO 10206 6.10.3, and docs/files.md for the rounding). */
import type * as model from "./model.js";
import { invalid } from "./stops.js";
import { hostOf } from "./types.js";
import { asNumber, asText, type Value } from "./values.js";

/** The magnitude times 10 to the `power`, rounded to a whole number. */
function scaled(magnitude: number, power: number): bigint {
  const quotient = (text: string): [numerator: bigint, denominator: bigint] => {
    const [mantissa, exponent] = text.split("e");
    const shift = Number(exponent) + power - (mantissa.length - 2);
    const digits = BigInt(mantissa.replace(".", ""));
    return shift >= 0 ? [digits * 10n ** BigInt(shift), 1n] : [digits, 10n ** BigInt(-shift)];
  };
  const short = magnitude.toExponential(14);
  const [digits, unit] = quotient(short);
  const isHalf = Number(short) === magnitude && 2n * (digits % unit) === unit;
  const [numerator, denominator] = isHalf ? [digits, unit] : quotient(magnitude.toExponential(100));
  return (2n * numerator + denominator) / (2n * denominator);
}

function withPoint(digits: bigint, decimals: number): string {
  const text = String(digits).padStart(decimals + 1, "0");
  const point = text.length - decimals;
  return `${text.slice(0, point)}.${text.slice(point)}`;
}

function fixed(value: number, decimals: number): string {
  const digits = scaled(Math.abs(value), decimals);
  return (value < 0 && digits > 0n ? "-" : "") + withPoint(digits, decimals);
}

function floating(value: number, width: number): string {
  const magnitude = Math.abs(value);
  let exponent = Number(magnitude.toExponential(100).split("e")[1]);
  const decimals = Math.max(width - (Math.abs(exponent) > 99 ? 8 : 7), 1);
  if (String(scaled(magnitude, decimals - exponent)).length > decimals + 1) exponent++;
  const mantissa = withPoint(scaled(magnitude, decimals - exponent), decimals);
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${value < 0 ? "-" : " "}${mantissa}e${exponent < 0 ? "-" : "+"}${power}`;
}

export function formatted(
  value: Value,
  type: model.Type,
  width?: number,
  decimals?: number,
): string {
  if ((width ?? 0) < 0 || (decimals ?? 0) < 0) invalid("a field width is negative");
  const { kind } = hostOf(type);
  if (kind === "integer") return String(asNumber(value)).padStart(width ?? 11);
  if (kind === "real") {
    const real = asNumber(value);
    const text = decimals === undefined ? floating(real, width ?? 22) : fixed(real, decimals);
    return text.padStart(width ?? 0);
  }
  const text = kind === "boolean" ? (value ? "True" : "False") : asText(value);
  const room = width ?? (kind === "boolean" ? 5 : text.length);
  return text.slice(0, room).padStart(room);
}
