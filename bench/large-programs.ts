/** Generated Pascal of any size. A function takes 20 lines. */

function numbered(count: number, text: (n: number) => string, first = 0): string[] {
  return Array.from({ length: count }, (_, i) => text(first + i));
}

function heading(n: number): string {
  return `function step${n}(seed: integer; var total: integer): integer;\n`;
}

function body(n: number): string {
  return `{ Mixes the seed through a small table, variant ${n}. }
type cell = record key, hits: integer end;
var table: array [1..8] of cell; i, best: integer;
begin
  best := 0;
  for i := 1 to 8 do
  begin
    table[i].key := (seed * ${(n % 89) + 3} + i * i) mod 1009;
    table[i].hits := table[i].key div 7;
    if (table[i].key > best) and not odd(i + ${n % 5}) then best := table[i].key
  end;
  case best mod 3 of
    0: total := (total + table[1].hits) mod 9973;
    1: total := (total + 2 * table[2].hits) mod 9973;
    2: while best > 500 do best := best - ${(n % 31) + 1}
  end;
  step${n} := best + 1
end;

`;
}

function mainBlock(functions: number): string {
  return `var total: integer;
begin
  total := 0;
  writeln(step0(17, total):1);
  writeln(step${functions - 1}(29, total):1);
  writeln(total:1)
end`;
}

export function manyRoutines(functions: number): string {
  const routines = numbered(functions, (n) => heading(n) + body(n)).join("");
  return `program large(output);\n${routines}procedure report;\n${mainBlock(functions)};\nbegin report end.\n`;
}

/** The same code as modules, by file name. The program is large.pas. */
export function manyModules(modules: number, functionsEach: number): Record<string, string> {
  const parts = numbered(modules, (m) => {
    const each = (text: (n: number) => string): string[] =>
      numbered(functionsEach, text, m * functionsEach);
    const exports = `export part${m} = (${each((n) => `step${n}`).join(", ")});\n`;
    const block = each((n) => `function step${n};\n${body(n)}`).join("");
    return `module part${m};\n${exports}${each(heading).join("")}end;\n\n${block}end.\n`;
  });
  const imports = numbered(modules, (m) => `  part${m};\n`).join("");
  return {
    ...Object.fromEntries(parts.map((text, m) => [`part${m}.pas`, text])),
    "large.pas": `program large(output);\nimport\n${imports}${mainBlock(modules * functionsEach)}.\n`,
  };
}

export function longRoutine(statements: number): string {
  const lines = numbered(
    statements,
    (n) => `  if a > ${n % 97} then a := (a * 3 + b) mod 1009 else b := (b + ${n % 13}) mod 997;\n`,
  );
  return `program long(output);\nvar a, b: integer;\nbegin\n  a := 1; b := 2;\n${lines.join("")}  writeln(a + b)\nend.\n`;
}

export function manyNames(names: number): string {
  const constants = numbered(names, (n) => `  limit${n} = ${n};\n`).join("");
  const variables = numbered(names, (n) => `  count${n}: integer;\n`).join("");
  const uses = numbered(names, (n) => `  count${n} := limit${n};\n`).join("");
  return `program names(output);\nconst\n${constants}var\n${variables}begin\n${uses}  writeln(count0)\nend.\n`;
}
