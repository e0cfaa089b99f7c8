/** What a tree means and what TypeScript reads in a text, both as nested arrays that can be compared. */
import ts from "typescript";

const isA = (tag, value) => Array.isArray(value) && value[0] === tag;

/** Strings and templates are joins, and so is a sum with one. A long template is printed as a sum. */
function join(parts) {
  const joined = ["join"];
  for (const part of parts.flatMap((each) => (isA("join", each) ? each.slice(1) : [each]))) {
    if (isA("text", part) && isA("text", joined.at(-1)))
      joined.push(["text", joined.pop()[1] + part[1]]);
    else if (!isA("text", part) || part[1] !== "") joined.push(part);
  }
  return joined;
}

const string = (text) => join([["text", text]]);

/** Leaves out what makes no difference: how `&&`, `||` and `,` are grouped, and `true &&`. */
function binary(operator, left, right) {
  if (operator === "+" && (isA("join", left) || isA("join", right))) return join([left, right]);
  if (!["&&", "||", ","].includes(operator)) return [operator, left, right];
  const operands = [left, right].flatMap((each) => (isA(operator, each) ? each.slice(1) : [each]));
  while (operator === "&&" && operands.length > 1 && operands[0] === "true") operands.shift();
  return operands.length === 1 ? operands[0] : [operator, ...operands];
}

const typeOf = (type) => type?.join("");
const callable = ({ parameters, returnType, body }) => [
  parameters.map(({ binding, type }) => [binding.text, typeOf(type)]),
  typeOf(returnType),
  meant(body),
];

/** ts-morph puts the properties of a class first. */
const grouped = (members) => members.toSorted((a, b) => isA("method", a) - isA("method", b));

export function meant(tree) {
  if (tree === undefined) return undefined;
  if (Array.isArray(tree))
    return tree.filter(({ kind }) => kind !== "comment" && kind !== "blank").map(meant);
  const { kind } = tree;
  const of = (...fields) => [kind, ...fields.map((field) => meant(tree[field]))];
  return {
    name: () => tree.binding.text,
    literal: () =>
      typeof tree.value === "string"
        ? string(tree.value)
        : tree.value < 0
          ? ["unary-", String(-tree.value)]
          : String(tree.value),
    binary: () => binary(tree.operator, meant(tree.left), meant(tree.right)),
    assign: () => binary(tree.operator, meant(tree.target), meant(tree.value)),
    member: () => [...of("object"), tree.name],
    element: () => of("object", "index"),
    call: () => [...of("callee", "arguments"), typeOf(tree.typeArgument)],
    new: () => [...of("callee", "arguments"), typeOf(tree.typeArgument)],
    pointee: () =>
      tree.guard ? ["call", meant(tree.guard), [meant(tree.pointer)], undefined] : of("pointer"),
    update: () => [tree.operator, meant(tree.target)],
    unary: () => [`unary${tree.operator}`, meant(tree.operand)],
    bit: () => [...of("test"), "1", "0"],
    cast: () => [...of("operand"), typeOf(tree.type)],
    template: () => join(meant(tree.parts)),
    array: () => of("elements"),
    object: () => [kind, tree.properties.map(([key, value]) => [key, meant(value)])],
    arrow: () => [...of("body"), tree.parameters.map(({ text }) => text)],
    do: () => of("value"),
    throw: () => of("value"),
    return: () => of("value"),
    typeAlias: () => [kind, tree.binding.text, typeOf(tree.type)],
    variable: () => [tree.keyword, [tree.binding.text, typeOf(tree.type), meant(tree.initializer)]],
    if: () => of("test", "then", "else"),
    while: () => of("test", "body"),
    doWhile: () => of("test", "body"),
    for: () => [
      ...of("test", "step", "body"),
      ["let", ...tree.start.map(([{ text }, value]) => [text, undefined, meant(value)])],
    ],
    forOf: () => [...of("values", "body"), ["const", [tree.variable.text, undefined, undefined]]],
    block: () => of("body"),
    switch: () => [
      ...of("selector"),
      tree.clauses.map(({ labels, body }) => [meant(labels[0]), unwrapped(meant(body))]),
    ],
    try: () => [...of("body", "finalizer"), tree.handler.error.text, meant(tree.handler.body)],
    function: () => [kind, tree.binding.text, ...callable(tree)],
    method: () => [kind, tree.name, ...callable(tree)],
    property: () => [...of("initializer"), tree.name, tree.isReadonly, typeOf(tree.type)],
    class: () => [kind, tree.binding.text, tree.base?.text, grouped(meant(tree.members))],
  }[kind]();
}

/** The braces round a clause's statements make no difference. */
function unwrapped(list) {
  return list.length === 1 && isA("block", list[0]) ? unwrapped(list[0][1]) : list;
}

const bodyOf = (node) => (!node ? [] : read(ts.isBlock(node) ? node.statements : [node]));
const signature = (node) => [
  node.name.text,
  node.parameters.map(({ name, type }) => [name.text, type.getText()]),
  node.type?.getText(),
  bodyOf(node.body),
];

/** A plain `__proto__: x` makes no property. */
function property({ name, initializer }) {
  if (ts.isComputedPropertyName(name)) return [name.expression.text, read(initializer)];
  return [name.text === "__proto__" ? "the prototype" : name.text, read(initializer ?? name)];
}

export function read(node) {
  if (node === undefined) return undefined;
  if (Array.isArray(node)) return [...node].map(read);
  const of = (tag, ...fields) => [tag, ...fields.map((field) => read(node[field]))];
  const invocation = (tag) => [
    ...of(tag, "expression", "arguments"),
    node.typeArguments?.map((each) => each.getText()).join(),
  ];
  const { SyntaxKind: Kind } = ts;
  const reading = {
    [Kind.ParenthesizedExpression]: () => read(node.expression),
    [Kind.StringLiteral]: () => string(node.text),
    [Kind.TemplateExpression]: () =>
      join([
        string(node.head.text),
        ...node.templateSpans.flatMap((span) => [read(span.expression), string(span.literal.text)]),
      ]),
    [Kind.BinaryExpression]: () =>
      binary(node.operatorToken.getText(), read(node.left), read(node.right)),
    [Kind.PropertyAccessExpression]: () => of("member", "expression", "name"),
    [Kind.ElementAccessExpression]: () => of("element", "expression", "argumentExpression"),
    [Kind.CallExpression]: () => invocation("call"),
    [Kind.NewExpression]: () => invocation("new"),
    [Kind.NonNullExpression]: () => of("pointee", "expression"),
    [Kind.PostfixUnaryExpression]: () => of(ts.tokenToString(node.operator), "operand"),
    [Kind.PrefixUnaryExpression]: () => of(`unary${ts.tokenToString(node.operator)}`, "operand"),
    [Kind.ConditionalExpression]: () => of("bit", "condition", "whenTrue", "whenFalse"),
    [Kind.AsExpression]: () => [...of("cast", "expression"), node.type.getText()],
    [Kind.ArrayLiteralExpression]: () => of("array", "elements"),
    [Kind.ObjectLiteralExpression]: () => ["object", [...node.properties].map(property)],
    [Kind.ArrowFunction]: () => [
      ...of("arrow", "body"),
      [...node.parameters].map((each) => each.getText()),
    ],
    [Kind.ExpressionStatement]: () =>
      of(ts.isStringLiteral(node.expression) ? "directive" : "do", "expression"),
    [Kind.ThrowStatement]: () => of("throw", "expression"),
    [Kind.ReturnStatement]: () => of("return", "expression"),
    [Kind.TypeAliasDeclaration]: () => [...of("typeAlias", "name"), node.type.getText()],
    [Kind.VariableStatement]: () => read(node.declarationList),
    [Kind.VariableDeclarationList]: () => [
      node.getFirstToken().getText(),
      ...read(node.declarations),
    ],
    [Kind.VariableDeclaration]: () => [
      node.name.text,
      node.type?.getText(),
      read(node.initializer),
    ],
    [Kind.IfStatement]: () => [
      ...of("if", "expression"),
      bodyOf(node.thenStatement),
      bodyOf(node.elseStatement),
    ],
    [Kind.WhileStatement]: () => [...of("while", "expression"), bodyOf(node.statement)],
    [Kind.DoStatement]: () => [...of("doWhile", "expression"), bodyOf(node.statement)],
    [Kind.ForStatement]: () => [
      ...of("for", "condition", "incrementor"),
      bodyOf(node.statement),
      read(node.initializer),
    ],
    [Kind.ForOfStatement]: () => [
      ...of("forOf", "expression"),
      bodyOf(node.statement),
      read(node.initializer),
    ],
    [Kind.Block]: () => of("block", "statements"),
    [Kind.SwitchStatement]: () => [...of("switch", "expression"), read(node.caseBlock.clauses)],
    [Kind.CaseClause]: () => [read(node.expression), unwrapped(read(node.statements))],
    [Kind.TryStatement]: () => [
      "try",
      bodyOf(node.tryBlock),
      read(node.finallyBlock?.statements),
      node.catchClause.variableDeclaration.getText(),
      bodyOf(node.catchClause.block),
    ],
    [Kind.FunctionDeclaration]: () => ["function", ...signature(node)],
    [Kind.MethodDeclaration]: () => ["method", ...signature(node)],
    [Kind.PropertyDeclaration]: () => [
      ...of("property", "initializer", "name"),
      node.modifiers !== undefined,
      node.type?.getText(),
    ],
    [Kind.ClassDeclaration]: () => [
      ...of("class", "name"),
      node.heritageClauses?.[0].types[0].getText(),
      read(node.members),
    ],
  }[node.kind];
  return reading ? reading() : node.getText();
}
