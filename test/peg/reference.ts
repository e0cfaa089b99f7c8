/**
 * A plain interpreter of the notation, written from its definition. It shares no code with the
 * engine, stores no results, and builds the whole tree as it goes.
 *
 * An expression is [kind, ...operands]. A result is null, or { end, matches, nodes, whole }, where
 * `whole` is set if the result is one node: that node's { rule, kept, nodes }.
 */

const success = (end, matches = [], nodes = []) => ({ end, matches, nodes });
const joined = (a, b) => success(b.end, [...a.matches, ...b.matches], [...a.nodes, ...b.nodes]);
const contents = (result) => success(result.end, result.matches, (result.whole ?? result).nodes);

function asNode(rule, start, { end, matches, nodes }, kept = false) {
  const stays = kept || matches.length > 0;
  const node = { rule, start, end, matches, children: nodes };
  return { end, matches, nodes: stays ? [node] : nodes, whole: { rule, kept, nodes } };
}

/** Changes what is inside a node, and keeps the node. */
function inside(result, start, change) {
  const changed = change(contents(result));
  return result.whole ? asNode(result.whole.rule, start, changed, result.whole.kept) : changed;
}

function findHeads(rules) {
  const nullableRules = new Set();
  const visit = (expression, scope, calls) => {
    const [kind, a, b] = expression;
    const each = (items) => items.map((item) => visit(item, scope, calls));
    if (kind === "literal" || kind === "folded") return a === "";
    if (kind === "class" || kind === "any") return false;
    if (kind === "parameter") return visit(scope.argument, scope.outer, calls);
    if (kind === "call") return calls.add(a) && nullableRules.has(a);
    if (kind === "macro") return visit(rules[a].body, { argument: b, outer: scope }, calls);
    if (kind === "sequence") return a.every((item) => visit(item, scope, calls));
    if (kind === "unordered") return each(a).every(Boolean);
    if (kind === "choice" || kind === "longest") return each(a).some(Boolean);
    if (kind === "repeat" && b[1] === 0) return true;
    const nullable = visit(a, scope, calls);
    return nullable || ["and", "not", "optional"].includes(kind) || (kind === "repeat" && !b[0]);
  };
  const names = Object.keys(rules).filter((name) => !rules[name].macro);
  const leftCalls = {};
  for (let round = 0; round <= names.length; round++) {
    for (const name of names) {
      if (visit(rules[name].body, {}, (leftCalls[name] = new Set()))) nullableRules.add(name);
    }
  }
  return names.filter((name, index) => {
    const reached = new Set(leftCalls[name]);
    for (const other of reached) {
      if (names.indexOf(other) > index) leftCalls[other].forEach((next) => reached.add(next));
    }
    return reached.has(name);
  });
}

export class TooSlow extends Error {}

/** Returns the first rule's node, or null. The action `even` rejects matches of odd length. */
export function referenceParse(rules, input) {
  const heads = findHeads(rules);
  const seeds = new Map();
  let steps = 0;

  function runRule(name, at, scope) {
    const { arrow, body } = rules[name];
    const result = match(body, at, { ...scope, spaced: arrow === "<" });
    if (result === null) return null;
    return arrow === "<:" ? { ...success(result.end), called: name } : asNode(name, at, result);
  }

  function callRule(name, at) {
    if (!heads.includes(name)) return runRule(name, at, {});
    const key = `${name} ${at}`;
    if (seeds.has(key)) return seeds.get(key);
    let seed = null;
    for (;;) {
      seeds.set(key, seed);
      const result = runRule(name, at, {});
      if (result === null || (seed !== null && result.end <= seed.end)) break;
      seed = result;
    }
    seeds.delete(key);
    return seed;
  }

  function skipSpacing(at) {
    return at + /^ */.exec(input.slice(at))[0].length;
  }

  /** Every compound expression is printed in parentheses, so each one is a primary. */
  function match(expression, at, scope) {
    if (++steps > 20_000) throw new TooSlow();
    if (!scope.spaced) return matchBare(expression, at, scope);
    const result = matchBare(expression, skipSpacing(at), scope);
    if (result === null) return null;
    const spaced = inside(result, at, (inner) => ({ ...inner, end: skipSpacing(inner.end) }));
    return { ...spaced, called: result.called };
  }

  function matchBare([kind, a, b], at, scope) {
    const attempt = (item, from = at) => match(item, from, scope);
    const character = [...input.slice(at, at + 2)][0];
    switch (kind) {
      case "literal":
        return input.startsWith(a, at) ? success(at + a.length, [a]) : null;
      case "folded": {
        const same = input.slice(at, at + a.length).toLowerCase() === a.toLowerCase();
        return same ? success(at + a.length, [a]) : null;
      }
      case "class":
      case "any": {
        const listed = character !== undefined && (kind === "any" || [...a].includes(character));
        return listed ? success(at + character.length, [character]) : null;
      }
      case "call":
        return callRule(a, at);
      case "macro":
        return runRule(a, at, { argument: b, outer: scope });
      case "parameter":
        return match(scope.argument, at, scope.outer);
      case "sequence":
        return a.reduce((sofar, item) => {
          const next = sofar && attempt(item, sofar.end);
          return next && joined(sofar, next);
        }, success(at));
      case "choice":
      case "longest": {
        let best = null;
        for (const item of a) {
          const result = best && kind === "choice" ? null : attempt(item);
          if (result && (best === null || result.end > best.end)) best = result;
        }
        return best && joined(success(at), best);
      }
      case "unordered":
        return matchUnordered(a, success(at), attempt);
      case "optional":
        return joined(success(at), attempt(a) ?? success(at));
      case "repeat": {
        let sofar = success(at);
        for (let count = 0; count < (b[1] ?? Infinity); count++) {
          const next = attempt(a, sofar.end);
          if (count < b[0] && next === null) return null;
          if (count >= b[0] && (next === null || next.end === sofar.end)) break;
          sofar = joined(sofar, next);
        }
        return sofar;
      }
      case "not":
        return attempt(a) ? null : success(at);
      default: {
        const result = attempt(a);
        return result && reshape(kind, result, at);
      }
    }
  }

  function matchUnordered(members, sofar, attempt) {
    const results = [];
    for (const [index, member] of members.entries()) {
      const result = attempt(member, sofar.end);
      if (result && result.end > sofar.end) {
        return matchUnordered(members.toSpliced(index, 1), joined(sofar, result), attempt);
      }
      results.push(result);
    }
    return results.includes(null) ? null : results.reduce(joined, sofar);
  }

  const [start] = Object.keys(rules);
  const result = callRule(start, 0);
  return result && asNode(start, 0, contents(result), true).nodes[0];
}

function reshape(kind, result, at) {
  const { end, matches, whole, called } = result;
  switch (kind) {
    case "and":
      return success(at);
    case "discard":
      return success(end);
    case "drop":
      return success(end, matches);
    case "fuse":
      return inside(result, at, () => success(end, matches.length > 0 ? [matches.join("")] : []));
    case "propagate":
      return contents(result);
    case "label":
      return asNode("L", at, contents(result));
    case "keep":
      return asNode(whole?.rule ?? called ?? "^", at, contents(result), true);
    case "even":
      return matches.join("").length % 2 === 0 ? result : null;
  }
}
