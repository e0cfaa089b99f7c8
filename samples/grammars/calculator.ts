// npx tsx samples/grammars/calculator.ts "2 * (3 + 4) ^ 2"
import { readFileSync } from "node:fs";
import { type Action, loadGrammar } from "epc/peg";

/** An action is told of failures too, and must leave those alone. */
function computing(compute: (...operands: number[]) => number): Action<number> {
  return (node) => (node.ok ? { value: compute(...node.values) } : node);
}

const grammar = readFileSync(new URL("calculator.peg", import.meta.url), "utf8");
const calculator = loadGrammar<number>(grammar, {
  actions: {
    add: computing((a, b) => a + b),
    subtract: computing((a, b) => a - b),
    multiply: computing((a, b) => a * b),
    divide: computing((a, b) => a / b),
    power: computing((a, b) => a ** b),
    negate: computing((a) => -a),
    number: (node) => ({ value: Number(node.text) }),
  },
});

const formula = process.argv.slice(2).join(" ");
const { root, failure } = calculator.parse(formula, { report: { Number: "token" } });
if (failure === undefined) console.log(root.value);
else {
  console.error(`column ${failure.column}: ${failure.message}`);
  process.exitCode = 1;
}
