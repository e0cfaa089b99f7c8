// Evaluates one expression on each line of input, such as 2 * (3 + 4) - 1.5. ISO 7185 Pascal.

import {
  divide,
  formatFixed,
  input,
  isOneOf,
  Jump,
  missingCase,
  readln,
  runProgram,
  writeln,
} from "epc/runtime";

declare const enum Fault { badOperand, unclosed, leftOver, zeroDivisor }
const badOperand = 0 as Fault;
const unclosed = 1 as Fault;
const leftOver = 2 as Fault;
const zeroDivisor = 3 as Fault;

/** The next character that is not a space. It is a space at the end of the line. */
function Peek(): string {
  while (!input.eoln() && input.buffer === " ") input.get();
  return input.buffer;
}

function EvaluateLine(): void {
  const label99 = new Jump("99");

  /** Abandons the line, however deep the parser is. */
  function Fail(why: Fault): void {
    switch (why) {
      case badOperand:
        writeln("expected a number or (");
        break;
      case unclosed:
        writeln("expected )");
        break;
      case leftOver:
        writeln(`unexpected ${input.buffer}`);
        break;
      case zeroDivisor:
        writeln("cannot divide by zero");
        break;
      default:
        throw missingCase(why);
    }
    throw label99;
  }

  function Operand(): number {
    let number = 0;
    if (isOneOf(Peek(), ["0", "9"])) {
      number = input.readReal();
    } else if (Peek() === "-") {
      input.get();
      number = -Operand();
    } else if (Peek() === "(") {
      input.get();
      number = Sum();
      if (Peek() !== ")") Fail(unclosed);
      input.get();
    } else {
      Fail(badOperand);
    }
    return number;
  }

  function Product(): number {
    let total = Operand();
    while (isOneOf(Peek(), "*", "/")) {
      const operator = input.readChar();
      const factor = Operand();
      if (operator === "*") total *= factor;
      else if (factor === 0) Fail(zeroDivisor);
      else total = divide(total, factor);
    }
    return total;
  }

  function Sum(): number {
    let total = Product();
    while (isOneOf(Peek(), "+", "-")) {
      const operator = input.readChar();
      if (operator === "+") total += Product();
      else total -= Product();
    }
    return total;
  }

  try {
    const answer = Sum();
    if (Peek() !== " ") Fail(leftOver);
    writeln(`= ${formatFixed(answer, 1, 4)}`);
  } catch (error) {
    if (error !== label99) throw error;
  }
  readln();
}

export function main(): void {
  while (!input.eof()) EvaluateLine();
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:0914256800af0b86
