/**
 * How a dialect's grammar joins the syntax layer. Its grammar extends the common one, whose rules
 * the builders in build/ know. For each rule that it adds, it says here what the rule becomes.
 */
import type { Feature } from "../language/features.js";
import type { Bindings, PackedTree, Parser } from "../peg/support/index.js";
import type * as ast from "./ast.js";
import type { Reader } from "./build/reader.js";
import type { Outline } from "./outline.js";

export type ParserFactory = (bindings: Bindings<unknown>) => Parser;

/** A use of a feature that shows in the parse tree. */
export interface Form {
  readonly feature: Feature;
  /** Without a test, each node of the rule is a use. */
  readonly when?: (tree: PackedTree, node: number) => boolean;
  /** What the node holds is still searched for other uses after this one is refused. */
  readonly isWrapper?: true;
}

/**
 * By the name of a rule. A string is the report's name for a form that every dialect with the rule
 * allows, which therefore needs no feature.
 */
export type Forms = Readonly<Record<string, readonly Form[] | string>>;

export type Build<Node> = (reader: Reader, node: number) => Node;

/** Gives the expression that `left OPERATOR right` stands for. `node` is the operator. */
export type BuildOperation = (
  reader: Reader,
  node: number,
  left: ast.Expression,
  right: ast.Expression,
) => ast.Expression;

/** Where something begins that `Outline` lists. */
export interface Landmark {
  /** The rule that is tried at the word. */
  readonly rule: string;
  readonly addTo: (outline: Outline, reader: Reader) => void;
}

type Table<Entry> = Readonly<Record<string, Entry>>;

/** By the name of a rule. An added rule that is met where it has no builder is an internal error. */
export interface Builders {
  /** Alternatives of the four rules for operators. A string is the core's operator that it spells. */
  readonly operators?: Table<ast.BinaryOperator | BuildOperation>;
  /** Alternatives of Primary, Factor, UnsignedConstant or VariableAccess. */
  readonly expressions?: Table<Build<ast.Expression>>;
  readonly statements?: Table<Build<ast.Statement>>;
  readonly types?: Table<Build<ast.TypeDenoter>>;
  /** What may follow the `=` of a type definition, and is no denoter. It is given that node. */
  readonly definitions?: Table<
    (reader: Reader, node: number, name: ast.Identifier) => ast.ClassDefinition
  >;
  /** What may follow the type of a variable, and says where the variable is kept. */
  readonly storage?: Table<Build<ast.Storage>>;
  /** Parts of a block or of a module, and alternatives of ProcedureDeclaration. */
  readonly declarations?: Table<Build<readonly ast.DeclarationPart[]>>;
  /** Alternatives of ImportPart. */
  readonly imports?: Table<Build<readonly ast.ImportSpecification[]>>;
  /** What ProgramComponent may begin with. */
  readonly components?: Table<Build<ast.ProgramComponent>>;
  /** Added rules that the common builders may pass over, since they change no meaning. */
  readonly meaningless?: Table<true>;
  /** By the word that they begin with, in lower case. */
  readonly landmarks?: Table<Landmark>;
}
