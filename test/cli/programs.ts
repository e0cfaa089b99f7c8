/** Small sources that the command tests share. */
export const hello = "program hello(output);\nbegin writeln('hello') end.\n";

export const wrong = "program wrong(output);\nbegin\n  writeln(missing)\nend.\n";

/** A module that exports one function, `${name}Value`. */
export function moduleOf(name, expression, imports = "") {
  return `module ${name};
export ${name} = (${name}Value);
function ${name}Value: integer;
end;
${imports && `import ${imports};`}
function ${name}Value;
begin ${name}Value := ${expression} end;
end.
`;
}

export function programOf(expression, imports = "") {
  return `program main(output);\n${imports && `import ${imports};`}\nbegin writeln(${expression}:1) end.\n`;
}

/** Each call has a frame of 200 variables. */
export const deepRecursion = (() => {
  const names = Array.from({ length: 200 }, (_, i) => `v${i}`);
  return `program deep(output);
function depth(n: integer): integer;
var ${names.join(", ")}: integer;
begin
  ${names.map((name) => `${name} := n;`).join(" ")}
  if n = 0 then depth := 0 else depth := depth(n - 1) + 1 + v0 - v199
end;
begin writeln(depth(100000):1) end.
`;
})();

export const withExternal = `program ext(output);
function twice(n: integer): integer; external;
begin writeln(twice(21):1) end.
`;
