/** Natural numbers as text that needs no escaping: base 32, with other digits for a number's last. */

const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

export function packNumbers(numbers: readonly number[]): string {
  let text = "";
  for (let rest of numbers) {
    for (; rest >= 32; rest >>>= 5) text += digits[32 + (rest & 31)];
    text += digits[rest];
  }
  return text;
}

export function unpackNumbers(text: string): Int32Array {
  const values = new Uint8Array(128);
  for (let i = 0; i < digits.length; i++) values[digits.charCodeAt(i)] = i;
  const numbers = new Int32Array(text.length);
  let count = 0;
  let shift = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = values[text.charCodeAt(i)];
    numbers[count] |= (digit & 31) << shift;
    shift = digit < 32 ? 0 : shift + 5;
    if (digit < 32) count++;
  }
  return numbers.subarray(0, count);
}
