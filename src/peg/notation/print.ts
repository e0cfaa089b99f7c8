/** Expressions back into notation, for messages and for the names of kept nodes. */
import type { Expression, Prefix } from "./syntax.js";

export const prefixSigns = {
  and: "&",
  not: "!",
  discard: ":",
  drop: ";",
  fuse: "~",
  propagate: "%",
  keep: "^",
} as const satisfies Record<Prefix | "keep", string>;

const separators = { choice: " / ", longest: " | ", sequence: " " };

export function escapeText(text: string, special: string): string {
  return text.replace(/[^]/gu, (character) => {
    if (character === "\\" || special.includes(character)) return `\\${character}`;
    if (character >= " ") return character;
    const named = { "\n": "\\n", "\r": "\\r", "\t": "\\t" }[character];
    return named ?? `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}

/** As the operand of a prefix or a suffix. */
function printOperand(expression: Expression): string {
  const { kind } = expression;
  const loose = kind in separators || kind in prefixSigns || kind === "part" || kind === "build";
  return loose ? `(${print(expression)})` : print(expression);
}

function printItem(item: Expression): string {
  return item.kind === "choice" || item.kind === "longest" ? `(${print(item)})` : print(item);
}

function printCall({ name, args }: { name: string; args: readonly Expression[] }): string {
  return args.length === 0 ? name : `${name}(${args.map(print).join(", ")})`;
}

export function print(expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      return `'${escapeText(expression.text, "'")}'${expression.ignoreCase ? "i" : ""}`;
    case "class":
      return expression.text;
    case "sequence":
    case "choice":
    case "longest":
      return expression.items.map(printItem).join(separators[expression.kind]);
    case "unordered":
      return `@(${expression.items.map(printOperand).join(" ")})`;
    case "group":
      return `(${print(expression.item)})`;
    case "optional":
      return `${printOperand(expression.item)}?`;
    case "repeat": {
      const { item, min, max } = expression;
      if (max === undefined && min < 2) return printOperand(item) + (min === 0 ? "*" : "+");
      return `${printOperand(item)}{${min === max ? min : `${min},${max ?? ""}`}}`;
    }
    case "label":
      return `${printOperand(expression.item)}@${expression.name}`;
    case "actions":
      return `${printOperand(expression.item)}{${expression.names.join(", ")}}`;
    case "part":
      return `${expression.name}=${print(expression.item)}`;
    case "build":
      return `${print(expression.item)} => ${expression.name}`;
    case "reference": {
      const { qualifier } = expression;
      return (qualifier ? `${printCall(qualifier)}.` : "") + printCall(expression);
    }
    default:
      return prefixSigns[expression.kind] + printOperand(expression.item);
  }
}
