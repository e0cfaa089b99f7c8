/**
 * The decimal digits of a real that is not negative, to any length.
 *
 * Halves round up. The real nearest to a half of up to 15 digits counts as that half, so 2.675
 * gives 2.68, as its author and Free Pascal expect, although the stored value is slightly less.
 */

/** The powers of ten that a real holds exactly. */
const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const smallestFullPrecision = 2 ** -1022;

/** Every digit of a real beyond this many decimals is zero. */
const mostDecimals = 1074;

/** Such as "12.50". */
export function fixedDigits(value: number, decimals: number): string {
  const digits = scaledDigits(value, decimals).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return digits.slice(0, point) + "." + digits.slice(point);
}

/** Such as "1.250e+01", if the exponent's `form` is "e+00". */
export function exponentialDigits(value: number, decimals: number, form = "e+00"): string {
  // With 21 digits, no real is rounded up to the next power of ten.
  let exponent = Number(value.toExponential(20).slice(23));
  const digits = scaledDigits(value, decimals - exponent).padStart(decimals + 1, "0");
  if (digits.length > decimals + 1) exponent++;
  const scale =
    form[0] +
    (exponent < 0 ? "-" : "+") +
    String(Math.abs(exponent)).padStart(form.length - 2, "0");
  return digits[0] + "." + digits.slice(1, decimals + 1) + scale;
}

/** The digits of value × 10^power, rounded to an integer. */
function scaledDigits(value: number, power: number): string {
  if (power >= 0 && power < powersOfTen.length) {
    const scale = powersOfTen[power]!;
    const below = Math.floor(value * scale);
    if (below < 1e14) return String(value >= (below + 0.5) / scale ? below + 1 : below);
  }
  if (power > mostDecimals) {
    return scaledDigits(value, mostDecimals) + "0".repeat(power - mostDecimals);
  }
  let [numerator, denominator] = asFraction(value);
  if (power >= 0) numerator *= 10n ** BigInt(power);
  else denominator *= 10n ** BigInt(-power);
  const below = numerator / denominator;
  const roundsUp =
    below < 1e14 && value >= smallestFullPrecision
      ? value >= Number(`${below}.5e${-power}`)
      : 2n * (numerator % denominator) >= denominator;
  return String(roundsUp ? below + 1n : below);
}

const bits = new DataView(new ArrayBuffer(8));

function asFraction(value: number): [numerator: bigint, denominator: bigint] {
  bits.setFloat64(0, value);
  const biasedExponent = bits.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, bits.getBigUint64(0));
  const significand = biasedExponent === 0 ? fraction : fraction | (1n << 52n);
  const shift = BigInt(Math.max(biasedExponent, 1) - 1075);
  return shift >= 0 ? [significand << shift, 1n] : [significand, 1n << -shift];
}
