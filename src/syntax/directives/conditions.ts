/** The condition of `{$if}`: `defined(X)`, `true`, `false`, `not`, `and`, `or` and parentheses. */

const longestCondition = 1000;

/** Undefined if the condition uses anything else. Symbols are in lower case. */
export function decideCondition(text: string, symbols: ReadonlySet<string>): boolean | undefined {
  const tokens = text.toLowerCase().match(/\w+|\S/g) ?? [];
  if (tokens.length > longestCondition) return undefined;
  let next = 0;
  let isReadable = true;

  const accept = (token: string): boolean => tokens[next] === token && ++next > 0;
  const expect = (token: string): void => {
    isReadable &&= accept(token);
  };

  function disjunction(): boolean {
    let value = conjunction();
    while (accept("or")) value = conjunction() || value;
    return value;
  }

  function conjunction(): boolean {
    let value = operand();
    while (accept("and")) value = operand() && value;
    return value;
  }

  function operand(): boolean {
    if (accept("not")) return !operand();
    if (accept("true") || accept("1")) return true;
    if (accept("false") || accept("0")) return false;
    const isDefined = accept("defined");
    expect("(");
    if (!isReadable) return false;
    const value = isDefined ? symbols.has(tokens[next++]) : disjunction();
    expect(")");
    return value;
  }

  const value = disjunction();
  return isReadable && next === tokens.length ? value : undefined;
}
