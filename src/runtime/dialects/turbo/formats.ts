/** The text that `Write` and `Str` give each type, as in Free Pascal. */
import { fail } from "../../error.js";

/** A field that is too narrow grows. */
export function formatField(value: string | number | boolean, width = 0): string {
  const text = typeof value === "boolean" ? (value ? "TRUE" : "FALSE") : String(value);
  return text.padStart(width);
}

/** Without `decimals`, or with a negative number of them, a real has its floating-point form. */
type RealFormat = (value: number, width?: number, decimals?: number) => string;

export const formatSingle = realFormat(10, 2, (x) => Math.fround(x).toExponential(9));
export const formatDouble = realFormat(17, 3, (x) => x.toExponential(16));
/** It is held as a double, so the digits beyond those that identify that are zeros. */
export const formatExtended = realFormat(21, 4, (x) => x.toExponential());

/** No text of a number is longer than a short string. */
const longest = 255;
const mostDecimals = 216;

/** The value is `0.digits` times ten to the power `point`. */
interface Decimal {
  readonly digits: string;
  readonly point: number;
}

function realFormat(
  precision: number,
  exponentDigits: number,
  inFull: (magnitude: number) => string,
): RealFormat {
  return (value, width, decimals = -1) => {
    if (!Number.isFinite(value)) fail("write of a real that is undefined or has overflowed");
    const [mantissa, exponent] = inFull(Math.abs(value)).split("e");
    const exact = { digits: mantissa!.replace(".", ""), point: Number(exponent) + 1 };
    const isNegative = value < 0 || Object.is(value, -0);
    const field = Math.min(width ?? 0, longest);
    if (decimals >= 0) {
      const text = (isNegative ? "-" : "") + fixed(exact, Math.min(decimals, mostDecimals));
      if (text.length <= longest) return text.padStart(field);
    }
    const room = width === undefined ? precision : width - exponentDigits - "-.E+".length;
    const count = Math.max(2, Math.min(room, precision));
    return ((isNegative ? "-" : " ") + floating(exact, count, exponentDigits)).padStart(field);
  };
}

function fixed(exact: Decimal, decimals: number): string {
  const { digits, point } = rounded(exact, exact.point + decimals);
  const all = ("0".repeat(Math.max(0, 1 - point)) + digits).padEnd(
    Math.max(1, point) + decimals,
    "0",
  );
  const whole = Math.max(1, point);
  return all.slice(0, whole) + (decimals > 0 ? "." + all.slice(whole, whole + decimals) : "");
}

function floating(exact: Decimal, count: number, exponentDigits: number): string {
  const { digits, point } = rounded(exact, count);
  const scale = String(Math.abs(point - 1)).padStart(exponentDigits, "0");
  return `${digits[0]}.${digits.slice(1).padEnd(count - 1, "0")}E${point > 0 ? "+" : "-"}${scale}`;
}

/** Halves round up, and so does 4999… where it falls short of one only in the last two digits. */
function rounded({ digits, point }: Decimal, count: number): Decimal {
  if (count < 0) return { digits: "", point: 0 };
  const kept = digits.slice(0, count);
  if (!/^([5-9]|49+[89]\d$)/.test(digits.slice(count))) return { digits: kept, point };
  const raised = String(BigInt(kept) + 1n);
  return { digits: raised, point: point + raised.length - kept.length };
}
