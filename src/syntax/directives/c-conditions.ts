/** The condition of `#if`: an integer expression of C, whose macros have been replaced. */

const longestCondition = 1000;

type Operation = (a: bigint, b: bigint) => bigint | boolean;

/** From the loosest to the tightest. */
const levels: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << (b & 63n), ">>": (a, b) => a >> (b & 63n) },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b, "%": (a, b) => a % b },
];

/** Undefined if it is no such expression, or divides by zero. A name that is left counts as 0. */
export function decideCCondition(text: string): boolean | undefined {
  const tokens: string[] = text.match(/'[^'\\]'|\w+|&&|\|\||<<|>>|[<>=!]=|\S/g) ?? [];
  if (tokens.length > longestCondition) return undefined;
  let next = 0;
  let isReadable = true;

  const accept = (token: string): boolean => tokens[next] === token && ++next > 0;
  const expect = (token: string): void => {
    isReadable &&= accept(token);
  };

  // Undefined stands for a division by zero, which does no harm in an operand that is not needed.
  function choice(): bigint | undefined {
    const condition = operation(0);
    if (!accept("?")) return condition;
    const first = choice();
    expect(":");
    const second = choice();
    return condition === undefined ? undefined : condition ? first : second;
  }

  function operation(level: number): bigint | undefined {
    if (level === levels.length) return operand();
    let value = operation(level + 1);
    while (Object.hasOwn(levels[level], tokens[next])) {
      const operator = tokens[next++];
      const right = operation(level + 1);
      if (operator === "&&" && value === 0n) continue;
      if (operator === "||" && value) value = 1n;
      else if (value === undefined || right === undefined) value = undefined;
      else if (right === 0n && "/%".includes(operator)) value = undefined;
      else value = BigInt.asIntN(64, BigInt(levels[level][operator](value, right)));
    }
    return value;
  }

  function operand(): bigint | undefined {
    const token = tokens[next++] ?? "";
    if (token === "(") {
      const value = choice();
      expect(")");
      return value;
    }
    if (/^[-+~!]$/.test(token)) {
      const value = operand();
      if (value === undefined) return undefined;
      return { "-": -value, "+": value, "~": ~value, "!": BigInt(value === 0n) }[token];
    }
    if (/^[a-z_]/i.test(token)) return 0n;
    if (/^'.'$/.test(token)) return BigInt(token.charCodeAt(1));
    const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]*$/i.exec(token)?.[1];
    isReadable &&= digits !== undefined;
    return BigInt(digits?.replace(/^0(?=\d)/, "0o") ?? 0);
  }

  const value = choice();
  return isReadable && next === tokens.length && value !== undefined ? value !== 0n : undefined;
}
