/** The required routines, one row each. A row asks for its arguments in order, each of them once. */
import { evaluate } from "./expressions.js";
import { FileVariable } from "./files.js";
import type { Frame, Run } from "./frame.js";
import { Halt } from "./jumps.js";
import type * as model from "./model.js";
import * as numbers from "./numbers.js";
import { textOrder } from "./operators.js";
import { locate } from "./places.js";
import { CHAR, INTEGER } from "./shapes.js";
import { invalid, unsupported } from "./stops.js";
import { create, load, store } from "./storage.js";
import { hostOf, ordinalShape, shapeOf, within } from "./types.js";
import { asComplex, asNumber, asText, Complex, expect, Members, type Value } from "./values.js";
import { ArrayVariable, RecordVariable, type Variable } from "./variables.js";

type Node = model.RequiredCall | model.RequiredProcedureCall;

/** Each method takes the next argument. */
class Call {
  readonly node: Node;
  readonly frame: Frame;
  readonly run: Run;
  #taken = 0;

  constructor(node: Node, frame: Frame) {
    this.node = node;
    this.frame = frame;
    this.run = frame.run;
  }

  get hasMore(): boolean {
    return this.#taken < this.node.arguments.length;
  }

  /** The host type of the first argument. */
  get host(): model.Type {
    return hostOf(this.node.arguments[0].type);
  }

  value(): Value {
    return evaluate(this.node.arguments[this.#taken++], this.frame);
  }

  variable(): Variable {
    return locate(this.node.arguments[this.#taken++], this.frame);
  }

  number(ifAbsent?: number): number {
    return this.hasMore ? asNumber(this.value()) : ifAbsent!;
  }

  text(): string {
    return asText(this.value());
  }

  file(): FileVariable {
    return expect(this.variable(), FileVariable);
  }

  array(): ArrayVariable {
    return expect(this.variable(), ArrayVariable);
  }
}

type Row = (call: Call) => Value | boolean | void;

function mathematical(real: (x: number) => number, complex: (z: Complex) => Complex): Row {
  return (call) => {
    const value = call.value();
    return value instanceof Complex ? complex(value) : numbers.realResult(real(asNumber(value)));
  };
}

function stepped(call: Call, from: Value, by: number): Value {
  if (call.host.kind === "integer")
    return numbers.integerResult(numbers.exact(from) + BigInt(by), call.run);
  return within(ordinalShape(call.host, call.frame), asNumber(from) + by);
}

/** `inc(x, n)` is `x := succ(x, n)`, so x is read before n is evaluated. */
function increment(sign: number): Row {
  return (call) => {
    const target = call.variable();
    store(target, stepped(call, load(target, call.frame), sign * call.number(1)), call.run);
  };
}

function comparison(holds: (order: number) => boolean): Row {
  return (call) => holds(textOrder(call.text(), call.text()));
}

function nameFile(file: FileVariable, name: string, { disk }: Run): void {
  if (name.trim() === "") unsupported("a file with the empty name");
  file.close();
  file.binding = { name: name.trimEnd(), disk };
}

function opening(method: "reset" | "rewrite" | "extend"): Row {
  return (call) => {
    const file = call.file();
    if (file === call.run.input || file === call.run.output)
      unsupported("reopening a standard file");
    if (call.hasMore) nameFile(file, call.text(), call.run);
    file[method]();
  };
}

/** Changes a string variable, which is read once all the arguments have been evaluated. */
function edit(call: Call, target: Variable, change: (text: string) => string): void {
  store(target, change(asText(load(target, call.frame))), call.run);
}

function move(call: Call, packed: ArrayVariable, pair: (at: number) => [Variable, Variable]): void {
  for (const at of packed.elements.keys()) {
    const [to, from] = pair(at);
    store(to, load(from, call.frame), call.run);
  }
}

function stampText(call: Call, names: string[], separator: string): string {
  const { fields } = expect(call.value(), RecordVariable);
  const part = (name: string): string =>
    String(asNumber(load(fields.field(name), call.frame))).padStart(name === "year" ? 4 : 2, "0");
  return names.map(part).join(separator);
}

const rows: Record<model.RequiredName, Row> = {
  library: () => unsupported("a routine of a dialect's library"),
  include: () => unsupported("include"),
  exclude: () => unsupported("exclude"),
  addr: () => unsupported("an address"),
  allocate: () => unsupported("'new' as a function"),
  move: () => unsupported("the bytes of a variable"),
  fillchar: () => unsupported("the bytes of a variable"),
  blockread: () => unsupported("the bytes of a variable"),
  blockwrite: () => unsupported("the bytes of a variable"),
  abs(call) {
    const value = call.value();
    if (value instanceof Complex) return numbers.magnitudeOf(value);
    const magnitude = Math.abs(asNumber(value));
    return call.host.kind === "real"
      ? magnitude
      : numbers.integerResult(BigInt(magnitude), call.run);
  },
  sqr(call) {
    const value = call.value();
    if (value instanceof Complex) return numbers.product(value, value);
    if (call.host.kind === "real") return numbers.realResult(asNumber(value) * asNumber(value));
    return numbers.integerResult(numbers.exact(value) ** 2n, call.run);
  },
  sqrt: mathematical(Math.sqrt, (z) => numbers.complexRoot(z)),
  sin: mathematical(
    Math.sin,
    ({ re, im }) => new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im)),
  ),
  cos: mathematical(
    Math.cos,
    ({ re, im }) => new Complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im)),
  ),
  exp: mathematical(Math.exp, ({ re, im }) => numbers.polar(Math.exp(re), im)),
  ln: mathematical(Math.log, (z) => numbers.logarithm(z)),
  arctan: mathematical(Math.atan, (z) => numbers.complexArctan(z)),
  arg: (call) => numbers.angleOf(asComplex(call.value())),
  re: (call) => asComplex(call.value()).re,
  im: (call) => asComplex(call.value()).im,
  cmplx: (call) => new Complex(call.number(), call.number()),
  polar: (call) => numbers.polar(call.number(), call.number()),
  trunc: (call) => within(INTEGER, Math.trunc(call.number()) || 0),
  round(call) {
    const value = call.number();
    return within(INTEGER, Math.sign(value) * Math.round(Math.abs(value)) || 0);
  },
  card: (call) => expect(call.value(), Members).size,
  ord: (call) => call.number(),
  chr: (call) => within(CHAR, call.number()),
  succ: (call) => stepped(call, call.value(), call.number(1)),
  pred: (call) => stepped(call, call.value(), -call.number(1)),
  odd: (call) => call.number() % 2 !== 0,

  length(call) {
    const value = call.value();
    return value instanceof ArrayVariable ? value.elements.length : asText(value).length;
  },
  index: (call) => call.text().indexOf(call.text()) + 1,
  substr(call) {
    const [text, first] = [call.text(), call.number()];
    const count = call.number(text.length - first + 1);
    if (first < 1 || count < 0 || first + count - 1 > text.length)
      invalid("substr is outside its string");
    return text.slice(first - 1, first - 1 + count);
  },
  trim: (call) => call.text().replace(/ +$/, ""),
  eq: comparison((order) => order === 0),
  ne: comparison((order) => order !== 0),
  lt: comparison((order) => order < 0),
  le: comparison((order) => order <= 0),
  gt: comparison((order) => order > 0),
  ge: comparison((order) => order >= 0),
  insert(call) {
    const [part, target, before] = [call.text(), call.variable(), Math.max(call.number() - 1, 0)];
    edit(call, target, (text) => text.slice(0, before) + part + text.slice(before));
  },
  delete(call) {
    const [target, first, count] = [call.variable(), call.number(), call.number()];
    const isKept = (_: string, at: number): boolean =>
      first < 1 || at + 1 < first || at + 1 >= first + count;
    edit(call, target, (text) => text.split("").filter(isKept).join(""));
  },
  setlength(call) {
    const [target, length] = [call.variable(), call.number()];
    if (length < 0) invalid("a length is negative");
    edit(call, target, (text) => text.slice(0, length).padEnd(length));
  },

  eof: (call) => call.file().eof(),
  eoln: (call) => call.file().eoln(),
  empty: (call) => call.file().length === 0,
  position(call) {
    const file = call.file();
    return file.shape.firstIndex + file.position;
  },
  lastposition(call) {
    const file = call.file();
    return file.shape.firstIndex + file.length - 1;
  },
  reset: opening("reset"),
  rewrite: opening("rewrite"),
  extend: opening("extend"),
  get: (call) => call.file().get(),
  put: (call) => call.file().put(),
  page: (call) => call.file().page(),
  update: (call) => call.file().update(),
  seekread: (call) => call.file().seek("inspection", call.number()),
  seekwrite: (call) => call.file().seek("generation", call.number()),
  seekupdate: (call) => call.file().seek("update", call.number()),
  close: (call) => call.file().close(),
  flush: (call) => void call.file(),
  assign: (call) => nameFile(call.file(), call.text(), call.run),
  bind(call) {
    const [file, { fields }] = [call.file(), expect(call.value(), RecordVariable)];
    if (file.binding) invalid("a file is bound twice");
    nameFile(file, asText(load(fields.field("name"), call.frame)), call.run);
  },
  unbind(call) {
    const file = call.file();
    file.close();
    file.binding = file.components = undefined;
  },
  binding(call) {
    const { binding } = call.file();
    const { type } = call.node as model.RequiredCall;
    const record = expect(create(shapeOf(type, call.frame)), RecordVariable);
    const existing = Number(!!binding?.disk.has(binding.name));
    const facts = { name: binding?.name ?? "", bound: Number(!!binding), existing };
    for (const [name, value] of Object.entries(facts))
      store(record.fields.field(name), value, call.run);
    return record;
  },
  ioresult({ run }) {
    const code = run.ioResult;
    run.ioResult = 0;
    return code;
  },

  gettimestamp: () => unsupported("the time of day"),
  date: (call) => stampText(call, ["year", "month", "day"], "-"),
  time: (call) => stampText(call, ["hour", "minute", "second"], ":"),
  paramcount: () => 0,
  paramstr: () => unsupported("the command line"),
  halt(call) {
    throw new Halt(call.number(0));
  },
  assert(call) {
    const holds = call.number();
    const text = call.hasMore ? call.text() : "";
    if (!holds) invalid(`an assertion fails ${text}`);
  },
  inc: increment(1),
  dec: increment(-1),
  pack(call) {
    const [loose, first, packed] = [call.array(), call.number(), call.array()];
    move(call, packed, (at) => [packed.elements[at], loose.at(first + at)]);
  },
  unpack(call) {
    const [packed, loose, first] = [call.array(), call.array(), call.number()];
    move(call, packed, (at) => [loose.at(first + at), packed.elements[at]]);
  },
};

export function callRequired(node: Node, frame: Frame): Value | undefined {
  const result = rows[node.name](new Call(node, frame));
  return typeof result === "boolean" ? Number(result) : (result as Value | undefined);
}
