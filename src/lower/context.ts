/** What every lowering function is given: the names so far, the settings and the analyses of the unit. */
import type { Expression } from "../check/model/expressions.js";
import type { Range } from "../check/model/queries.js";
import type { VariableSymbol } from "../check/model/symbols.js";
import type { CheckedUnit, Unit } from "../check/model/units.js";
import type { Settings } from "../source/settings.js";
import type { Span } from "../source/source-file.js";
import { SharedBytes } from "./analysis/aliasing.js";
import { CopiedRecords } from "./analysis/copied.js";
import { findEditedStrings } from "./analysis/edited-strings.js";
import { EffectAnalysis } from "./analysis/effects.js";
import { findHoisted } from "./analysis/hoisting.js";
import { findLentInBoxes, findPassing, type Passing } from "./analysis/passing.js";
import { integersOf, rangeOf } from "./analysis/ranges.js";
import { findHeldStrings, type Holder } from "./analysis/held-strings.js";
import { ReturnedJumps } from "./analysis/returned-jumps.js";
import { findScratchRecords, type Scratch } from "./analysis/scratch.js";
import { Usage } from "./analysis/usage.js";
import { hasCalls } from "./analysis/walk.js";
import { Comments } from "./comments.js";
import type { ModuleBindings } from "./module-bindings.js";
import { Namespace } from "./namespace.js";
import type { NamedThing } from "./naming.js";
import { SideTables } from "./side-tables.js";

/** Something in the translation that a person should look at. */
export interface Note {
  readonly span: Span;
  readonly kind: "variant-record" | "loop-variable" | "state-loop" | "file-layout";
  readonly message: string;
}

export class Context extends Namespace {
  readonly unit: Unit;
  readonly settings: Settings;
  readonly usage: Usage;
  readonly effects: EffectAnalysis;
  readonly copied: CopiedRecords;
  readonly comments: Comments;
  readonly hoisted: ReadonlySet<NamedThing>;
  readonly heldStrings: ReadonlySet<Holder>;
  /** The `var` parameters that come without a box. */
  readonly passing: ReadonlyMap<VariableSymbol, Passing>;
  readonly lentInBoxes: ReadonlySet<VariableSymbol>;
  readonly returnedJumps: ReturnedJumps;
  readonly editedStrings: ReadonlySet<VariableSymbol>;
  readonly scratchRecords: ReadonlyMap<VariableSymbol, Scratch>;
  /** Whether no routine can run before all the top-level declarations have. */
  readonly canMakeOnLoad: boolean;
  readonly notes: Note[] = [];
  readonly tables = new SideTables();

  constructor(checked: CheckedUnit, settings: Settings, module: ModuleBindings) {
    super(module, checked.unit);
    this.unit = checked.unit;
    this.settings = settings;
    this.usage = new Usage(checked, settings);
    const sharedBytes = new SharedBytes(checked, this.usage, settings);
    this.effects = new EffectAnalysis(this.usage, sharedBytes);
    this.editedStrings = findEditedStrings(checked, this.usage, settings);
    this.passing = findPassing(checked, this.usage, sharedBytes, settings, this.editedStrings);
    this.lentInBoxes = findLentInBoxes(this.usage, this.passing);
    this.returnedJumps = new ReturnedJumps(checked, this.usage, this.effects, this.passing);
    this.scratchRecords = findScratchRecords(this.usage, settings);
    this.canMakeOnLoad =
      !module.cycle &&
      !checked.declarations.some((item) => item.kind === "bound" && hasCalls(item.definition));
    this.copied = new CopiedRecords(checked, this.usage);
    this.comments = new Comments(checked);
    this.heldStrings = findHeldStrings(checked, this.usage, this.effects, settings);
    this.hoisted = findHoisted(this.usage);
  }

  get isChecked(): boolean {
    return this.settings.checked;
  }

  /** The standard's errors that are harmless habits of old programs are caught only under `--std`. */
  get isPedantic(): boolean {
    return this.settings.checked && !this.settings.dialect.allows("harmless run-time errors");
  }

  accessTo(symbol: VariableSymbol, { file, start, end }: Span): Expression {
    return { kind: "name", file, start, end, symbol, type: symbol.type, value: undefined };
  }

  rangeOf(expression: Expression): Range {
    return rangeOf(expression, this.tables.loopRanges, integersOf(this.settings));
  }
}
