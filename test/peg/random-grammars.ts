import fc from "fast-check";

const ruleNames = ["A", "B", "C", "D"];
const signs = { and: "&", not: "!", discard: ":", drop: ";", fuse: "~", propagate: "%", keep: "^" };
const separators = { sequence: " ", choice: " / ", longest: " | " };
const x = ["parameter"];

const macros = {
  Twice: { macro: true, arrow: "<-", body: ["sequence", [x, ["optional", ["fuse", x]]]] },
  Grow: {
    macro: true,
    arrow: "<-",
    body: [
      "sequence",
      [
        ["class", "ab"],
        ["choice", [["macro", "Grow", ["sequence", [x, ["literal", "b"]]]], x]],
      ],
    ],
  },
};

const terminal = fc.constantFrom(
  ...["a", "a", "b", "b", "c", "ab", "", "é"].map((text) => ["literal", text]),
  ...["ab", "bc", "a😀"].map((members) => ["class", members]),
  ["folded", "A"],
  ["folded", "bÉ"],
  ["any"],
);
const call = fc.tuple(fc.constant("call"), fc.constantFrom(...ruleNames));
const tagged = (kinds, ...operands) => fc.tuple(fc.constantFrom(...kinds), ...operands);
const several = (item, maxLength = 3) => fc.array(item, { minLength: 2, maxLength });

function expression(depth) {
  if (depth === 0) return fc.oneof(terminal, terminal, call);
  const inner = expression(depth - 1);
  const bounds = fc.constantFrom([0], [0], [1], [1], [2], [0, 1], [1, 2], [2, 2], [0, 0]);
  return fc.oneof(
    { weight: 5, arbitrary: expression(0) },
    { weight: 4, arbitrary: tagged(["sequence"], several(inner)) },
    { weight: 4, arbitrary: tagged(["choice", "choice", "longest"], several(inner, 5)) },
    { weight: 5, arbitrary: tagged([...Object.keys(signs), "optional", "label", "even"], inner) },
    { weight: 2, arbitrary: tagged(["repeat"], inner, bounds) },
    tagged(["unordered"], several(inner)),
    tagged(["macro"], fc.constantFrom("Twice", "Grow"), inner),
  );
}

/** The usual form of a left-recursive rule, which chance alone would seldom give. */
const recursiveBody = fc
  .tuple(fc.array(fc.tuple(call, expression(1)), { minLength: 1, maxLength: 2 }), expression(1))
  .map(([steps, base]) => ["choice", [...steps.map((items) => ["sequence", items]), base]]);

const rule = fc.record({
  arrow: fc.constantFrom("<-", "<-", "<-", "<-", "<-", "<-", "<", "<:"),
  body: fc.oneof(expression(3), recursiveBody),
});

/** A head whose cycles go through rules with no base of their own, as Pascal's accesses do. */
const accessRules = fc
  .tuple(expression(1), expression(1), terminal, expression(0), rule)
  .map(([afterB, afterA, base, last, other]) => [
    { arrow: "<-", body: ["choice", [["sequence", [["call", "B"], afterB]], ["call", "C"], base]] },
    { arrow: "<-", body: ["sequence", [["call", "A"], afterA]] },
    { arrow: other.arrow, body: ["sequence", [["call", "A"], last]] },
    other,
  ]);

export const grammars = fc
  .oneof({ weight: 4, arbitrary: fc.tuple(...ruleNames.map(() => rule)) }, accessRules)
  .map((rules) => ({ ...Object.fromEntries(rules.map((r, i) => [ruleNames[i], r])), ...macros }));

export const inputs = fc.string({
  unit: fc.constantFrom(..."aaaabbbbcc A", "é", "😀"),
  maxLength: 7,
});

function print([kind, a, b]) {
  if (kind in separators) return `(${a.map(print).join(separators[kind])})`;
  if (kind in signs) return `(${signs[kind]}${print(a)})`;
  const printers = {
    literal: () => `'${a}'`,
    folded: () => `'${a}'i`,
    class: () => `[${a}]`,
    any: () => ".",
    call: () => a,
    parameter: () => "x",
    macro: () => `${a}(${print(b)})`,
    unordered: () => `@(${a.map(print).join(" ")})`,
    optional: () => `(${print(a)}?)`,
    repeat: () => `(${print(a)}{${b[0]},${b[1] ?? ""}})`,
    label: () => `(${print(a)}@L)`,
    even: () => `(${print(a)}{even})`,
  };
  return printers[kind]();
}

export function printRules(rules) {
  return Object.entries(rules)
    .map(([name, { macro, arrow, body }]) => `${name}${macro ? "(x)" : ""} ${arrow} ${print(body)}`)
    .join("\n");
}

export const actions = {
  even: (node) => ({ ok: node.ok && node.matches.join("").length % 2 === 0 }),
};
