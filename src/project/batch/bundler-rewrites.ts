/**
 * The part of the bundling script that makes a module's code faster. It works on TypeScript that may
 * have been edited, so each rewrite must hold for any code that type-checks. `epc run` has the lowering
 * do the same (`forRunning` in the settings).
 */
export const rewritesText = String.raw`const arithmetic = {
  [ts.SyntaxKind.PlusToken]: (a, b) => a + b,
  [ts.SyntaxKind.MinusToken]: (a, b) => a - b,
  [ts.SyntaxKind.AsteriskToken]: (a, b) => a * b,
};

/** Whether it is a name in a module that is imported whole. */
function isQualified(node) {
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.expression)) return false;
  return checker.getSymbolAtLocation(node.expression)?.declarations?.some(ts.isNamespaceImport);
}

/** The number or string that an expression always has, if that is plain to see. */
function valueOf(node) {
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isStringLiteral(node)) return node.text;
  if (ts.isIdentifier(node)) return constantNamed(node);
  if (isQualified(node)) return constantNamed(node.name);
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) return valueOf(node.expression);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
    const operand = valueOf(node.operand);
    return operand === undefined ? undefined : -operand;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const [left, right] = [valueOf(node.left), valueOf(node.right)];
  if (left === undefined || right === undefined) return undefined;
  return arithmetic[node.operatorToken.kind]?.(left, right);
}

const constants = new Map();

function constantNamed(name) {
  let symbol = checker.getSymbolAtLocation(name);
  if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return;
  if ((declaration.parent.flags & ts.NodeFlags.BlockScoped) !== ts.NodeFlags.Const) return;
  if (!constants.has(declaration)) {
    constants.set(declaration, undefined); // A constant that depends on itself has no value.
    constants.set(declaration, valueOf(declaration.initializer));
  }
  return constants.get(declaration);
}

function literalOf(value) {
  if (typeof value === "string") return ts.factory.createStringLiteral(value);
  if (!Number.isFinite(value)) return undefined;
  const digits = ts.factory.createNumericLiteral(Math.abs(value));
  const isNegative = value < 0 || Object.is(value, -0);
  return isNegative ? ts.factory.createPrefixMinus(digits) : digits;
}

/** The code of a character, if the value is one. */
const codeOf = (value) => (typeof value === "string" && value.length === 1 ? value.charCodeAt(0) : undefined);

/** Orders any string against the code of one character, as "<" would against the character. */
const RANK = "epc$rank";
const rankHelper = [
  // The rare cases are kept apart, so that the engine always inlines the rest.
  "function epc$rank(s) { return typeof s === 'string' && s.length === 1 ? s.charCodeAt(0) : epc$rareRank(s); }",
  "function epc$rareRank(s) { return s ? s.charCodeAt(0) + 0.5 : s === '' ? -1 : NaN; }",
].join("\n");

const { LessThanToken, LessThanEqualsToken, GreaterThanToken, GreaterThanEqualsToken } = ts.SyntaxKind;
const orderings = [LessThanToken, LessThanEqualsToken, GreaterThanToken, GreaterThanEqualsToken];
const call = (name, ...args) => ts.factory.createCallExpression(ts.factory.createIdentifier(name), [], args);

/** Numbers are compared much faster than strings. */
function rewriteOrdering(node, visit) {
  if (!ts.isBinaryExpression(node) || !orderings.includes(node.operatorToken.kind)) return undefined;
  const codes = [node.left, node.right].map((side) => codeOf(valueOf(side)));
  if (codes.every((code) => code === undefined)) return undefined;
  const [left, right] = [node.left, node.right].map((side, i) => literalOf(codes[i]) ?? call(RANK, visit(side)));
  return ts.factory.updateBinaryExpression(node, left, node.operatorToken, right);
}

/** The name of the runtime's function for sets that a call calls, if it does. */
function setFunctionOf(node) {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const symbol = checker.getSymbolAtLocation(node.expression);
  if (!(symbol?.flags & ts.SymbolFlags.Alias)) return undefined;
  const file = checker.getAliasedSymbol(symbol).valueDeclaration?.getSourceFile();
  const isRuntime = file && checker.getSymbolAtLocation(file)?.exports?.has("PascalSet");
  return isRuntime ? checker.getAliasedSymbol(symbol).name : undefined;
}

/** The ends of each member or range, if all are constant. */
function constantMembers(nodes) {
  const members = nodes.map((node) => (ts.isArrayLiteralExpression(node) ? node.elements : [node]).map(valueOf));
  const isOrdinal = (value) => Number.isInteger(value) || codeOf(value) !== undefined;
  return members.flat().every(isOrdinal) ? members : undefined;
}

/** A constant set is made once, and a list of constants gets a test of its own. */
function rewriteSet(node, visit, helpers) {
  const callee = setFunctionOf(node);
  const name = "epc$" + callee + helpers.length;
  if (callee === "setOf" && constantMembers(node.arguments)) {
    helpers.push("var " + name + ";");
    const once = ts.SyntaxKind.QuestionQuestionEqualsToken;
    return ts.factory.createBinaryExpression(ts.factory.createIdentifier(name), once, node);
  }
  const members = callee === "isOneOf" && constantMembers(node.arguments.slice(1));
  if (!members?.length) return undefined;
  // Chars are quick to test for equality, so only a range needs their codes.
  const needsCode = members.some(([low, high]) => typeof low === "string" && high !== undefined);
  const tests = members
    .map((ends) => ends.map((end) => JSON.stringify(needsCode ? codeOf(end) : end)))
    .map(([low, high]) => (high === undefined ? "n === " + low : "(n >= " + low + " && n <= " + high + ")"));
  const ordinal = needsCode ? RANK + "(member)" : "member";
  helpers.push("function " + name + "(member) { const n = " + ordinal + "; return " + tests.join(" || ") + "; }");
  return ts.setTextRange(call(name, visit(node.arguments[0])), node);
}

/**
 * Writes constants out, which esbuild cannot do for a module that has imports, and rewrites what is
 * slow. The declarations that the new code needs are added to the helpers.
 */
const rewriting = (helpers) => (context) =>
  function visit(node) {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node;
    if (isQualified(node)) return literalOf(valueOf(node)) ?? node;
    if (!ts.isIdentifier(node))
      return rewriteOrdering(node, visit) ?? rewriteSet(node, visit, helpers) ?? ts.visitEachChild(node, visit, context);
    const isUse = node.parent.name !== node && node.parent.propertyName !== node;
    return (isUse && literalOf(constantNamed(node))) || node;
  };
`;
