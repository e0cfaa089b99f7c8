// npx tsx samples/grammars/calculator.ts "2 * (3 + 4) ^ 2"
import { readFileSync } from "node:fs";
import { loadGrammar } from "epc/peg";

type Operands = { a: number; b: number };

const grammar = readFileSync(new URL("calculator.peg", import.meta.url), "utf8");
const calculator = loadGrammar<number>(grammar, {
  builders: {
    add: ({ a, b }: Operands) => a + b,
    subtract: ({ a, b }: Operands) => a - b,
    multiply: ({ a, b }: Operands) => a * b,
    divide: ({ a, b }: Operands) => a / b,
    power: ({ a, b }: Operands) => a ** b,
    negate: ({ a }: Operands) => -a,
    number: ({ text }) => Number(text),
  },
});

const formula = process.argv.slice(2).join(" ");
const { value, failure } = calculator.parse(formula, { report: { Number: "token" } });
if (failure === undefined) console.log(value);
else {
  console.error(`column ${failure.column}: ${failure.message}`);
  process.exitCode = 1;
}
