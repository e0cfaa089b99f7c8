/** What the builders share while they turn one parse tree into a syntax tree. */
import type { Dialect } from "../../language/dialect.js";
import type { PackedTree } from "../../peg/support/index.js";
import type { Diagnostic, Report } from "../../source/diagnostic.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import type { MacroConstant } from "../directives/macros.js";
import type { Build } from "../extension-points.js";
import { Rule } from "../generated/rules.js";
import { chainTooLong, tooDeep } from "../messages.js";

/** Later passes recurse over the tree, and rely on these bounds to its depth. */
const maxNesting = 5_000;
const maxChain = 25_000;

/** A grammar numbers the rules that it adds after those that it inherits. */
export const lastCommonRule = Math.max(...Object.values(Rule));

export const none: readonly never[] = [];

/** An array that has grown keeps room for 16 more items, which would double the size of the tree. */
export function trimmed<Node>(nodes: Node[]): readonly Node[] {
  return nodes.length > 1 ? nodes.slice() : nodes.length === 1 ? [nodes[0]] : none;
}

export class LimitPassed extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

/** Where the text was changed to get past a syntax error. */
export interface Damage {
  readonly start: number;
  readonly end: number;
  /** The text that stood there. */
  readonly removed: string;
}

export class Reader {
  readonly tree: PackedTree;
  readonly file: SourceFile;
  readonly builders: Dialect["builders"];
  readonly dataEncoding: string | undefined;
  readonly report: Report;
  /** One copy of each identifier's text and key. */
  readonly spellings = new Map<string, { readonly text: string; readonly key: string }>();
  /** The names that stand for a `#define` of a constant, by their offsets. */
  macroUses: ReadonlyMap<number, MacroConstant> = new Map();
  /** Damage that no error node covers yet. */
  damage: readonly Damage[];
  /** The links of all chains that lead to the node being built. */
  links = 0;
  #nesting = 0;
  readonly #addsRules: boolean;
  /** The nodes of added rules that a builder has answered for. */
  readonly #taken = new Set<number>();

  constructor(
    tree: PackedTree,
    file: SourceFile,
    { dialect, dataEncoding }: { readonly dialect: Dialect; readonly dataEncoding?: string },
    report: Report,
    damage: readonly Damage[],
  ) {
    this.tree = tree;
    this.file = file;
    this.builders = dialect.builders;
    this.#addsRules = dialect.addsRules;
    this.dataEncoding = dataEncoding;
    this.report = report;
    this.damage = damage;
  }

  span(node: number): Span {
    return { file: this.file, start: this.tree.matchStart(node), end: this.tree.matchEnd(node) };
  }

  has(node: number, rule: number): boolean {
    return this.tree.child(node, rule) !== 0;
  }

  /** Follows first children down to a node of this rule. */
  descend(node: number, rule: number): number {
    while (this.tree.rule(node) !== rule) {
      node = this.tree.firstChild(node);
      if (node === 0) throw new Error(`the parse tree lacks a node of rule ${rule}`);
    }
    return node;
  }

  lastChild(node: number): number {
    let last = this.tree.firstChild(node);
    for (let next = last; next !== 0; next = this.tree.nextSibling(next)) last = next;
    return last;
  }

  /** Builds each child of this rule. An absent node has none. */
  each<Node>(
    node: number,
    rule: number,
    build: (reader: Reader, node: number) => Node,
  ): readonly Node[] {
    const { tree } = this;
    let built: Node[] | undefined;
    for (let child = node && tree.firstChild(node); child !== 0; child = tree.nextSibling(child)) {
      if (tree.rule(child) !== rule) continue;
      if (built) built.push(build(this, child));
      else built = [build(this, child)];
    }
    return built ? trimmed(built) : none;
  }

  /** Builds the first child of this rule, if the node is there and has one. */
  optional<Node>(
    node: number,
    rule: number,
    build: (reader: Reader, node: number) => Node,
  ): Node | undefined {
    const child = node === 0 ? 0 : this.tree.child(node, rule);
    return child === 0 ? undefined : build(this, child);
  }

  /**
   * Puts off building a node. Most of a large file's syntax tree then dies young, which is much
   * cheaper. A node with anything to report is built at once, so that no diagnostic comes late.
   */
  onDemand<Node>(node: number, build: (reader: Reader, node: number) => Node): () => Node {
    if (!this.#mayReport(node)) return () => build(this, node);
    const built = build(this, node);
    return () => built;
  }

  /**
   * The common builders find fault only with `#` codes and bases, encoded text, damage and depth.
   * Of a dialect's own builders nothing is known.
   */
  #mayReport(node: number): boolean {
    if (this.damage.length > 0 || this.dataEncoding !== undefined || this.#addsRules) return true;
    const text = this.tree.text(node);
    return this.#nesting + text.length > maxNesting || text.includes("#");
  }

  children(node: number): number[] {
    const nodes: number[] = [];
    const { tree } = this;
    for (let child = tree.firstChild(node); child !== 0; child = tree.nextSibling(child))
      nodes.push(child);
    return nodes;
  }

  enter(node: number): void {
    if (++this.#nesting > maxNesting) throw new LimitPassed(tooDeep(this.span(node), maxNesting));
  }

  leave<Node>(built: Node): Node {
    this.#nesting--;
    return built;
  }

  addLinks(node: number, count: number): void {
    this.links += count;
    if (this.links > maxChain) throw new LimitPassed(chainTooLong(this.span(node), maxChain));
  }

  /** The damage in or beside a node, for which the caller then answers, mostly with an error node. */
  claimDamage(node: number): readonly Damage[] | undefined {
    if (this.damage.length === 0) return undefined;
    const start = this.tree.start(node);
    const end = this.tree.end(node);
    const claimed = this.damage.filter((damage) => damage.start <= end && damage.end >= start);
    this.damage = this.damage.filter((damage) => !claimed.includes(damage));
    return claimed.length > 0 ? claimed : undefined;
  }

  /** Builds a node of a rule that the dialect's grammar added. */
  added<Node>(builders: Readonly<Record<string, Build<Node>>>, node: number): Node {
    const name = this.tree.ruleName(this.take(node));
    return Object.hasOwn(builders, name) ? builders[name](this, node) : this.unexpected(node);
  }

  /** Says that the caller gives its meaning to a node of an added rule, in a node of a common one. */
  take(node: number): number {
    this.#taken.add(node);
    return node;
  }

  /** For a construct that is refused as a whole, so that nothing in it is built. */
  takeAll(node: number): void {
    for (const child of this.children(node)) this.takeAll(this.take(child));
  }

  /** The common builders look only for the children that they know, and would drop any other. */
  requireAllTaken(): void {
    const { tree } = this;
    const pending = this.#addsRules ? [tree.top] : [];
    for (let parent; (parent = pending.pop()) !== undefined;) {
      const isCommon = tree.rule(parent) <= lastCommonRule;
      for (let node = tree.firstChild(parent); node !== 0; node = tree.nextSibling(node)) {
        const isDropped = isCommon && tree.rule(node) > lastCommonRule && !this.#taken.has(node);
        if (!isDropped) pending.push(node);
        else if (!this.builders.meaningless[tree.ruleName(node)]) this.unexpected(node);
      }
    }
  }

  /** Makes sure that `inner` is all of `outer`, so that no token that a grammar adds is dropped. */
  requireWhole(outer: number, inner: number): void {
    const { tree } = this;
    if (
      tree.matchStart(inner) !== tree.matchStart(outer) ||
      tree.matchEnd(inner) !== tree.matchEnd(outer)
    )
      this.unexpected(outer);
  }

  /** The only child of a node that merely renames it. */
  renamed(node: number): number {
    const child = this.tree.firstChild(node);
    if (child === 0) this.unexpected(node);
    this.requireWhole(node, child);
    return child;
  }

  unexpected(node: number): never {
    const { tree } = this;
    const text = tree.text(node).slice(0, 40);
    throw new Error(`no syntax builder takes the ${tree.ruleName(node)} '${text}'`);
  }
}
