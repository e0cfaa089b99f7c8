/** Code that a user wrote against the release's translation of frozen/module/stock.pas. */
import {
  type Access,
  charsOf,
  emptySet,
  type FileFacts,
  type Host,
  type HostFile,
  IoError,
  type Layout,
  type Locator,
  memoryLayout,
  MemoryHost,
  type MemoryHostOptions,
  output,
  PascalError,
  ref,
  type Ref,
  setHost,
  setLocator,
  setOf,
  stringOf,
  type StringRef,
  stringRef,
  TextFile,
  TypedFile,
} from "epc/runtime";
import * as stock from "./stock.js";

/** A host with just the members that the release asked for. */
function hostOver(memory: MemoryHost): Host {
  return {
    programName: "caller",
    args: [],
    stdin: memory.stdin,
    stdout: memory.stdout,
    stderr: memory.stderr,
    interactive: false,
    open(name: string, access: Access): HostFile {
      if (name === "locked") throw new IoError(5, "locked");
      const file = memory.open(name, access);
      return {
        read: (bytes, position) => file.read(bytes, position),
        write: (bytes, position) => file.write(bytes, position),
        size: () => file.size(),
        close: () => file.close(),
      };
    },
    inspect: (name: string): FileFacts => memory.inspect(name),
    now: () => new Date(0),
    exit() {},
    onExit() {},
  };
}

function failureOf(action: () => void): unknown {
  try {
    action();
  } catch (error) {
    return error instanceof IoError ? error.code : error instanceof PascalError;
  }
}

export function constants(): unknown[] {
  const { limit, title, small, medium, large, sizes, nowhere } = stock;
  return [limit, title, small, medium, large, sizes.has(large), sizes.size, nowhere.aisle];
}

export function simpleValues(): unknown[] {
  const [a, b, id, found] = [ref(1), ref(2), ref(0), ref(false)];
  stock.swap(a, b);
  stock.next_id(id);
  stock.fetch(a, found);
  const name: stock.label8 = "hi";
  const text: StringRef = stringRef(ref(name), 4);
  stock.shout(text);
  const kind: stock.size = stock.bigger(stock.small);
  stock.current.value = stock.bigger(kind);
  return [a.value, b.value, id.value, found.value, text.value, kind, stock.current.value];
}

export function sets(): unknown[] {
  const widened: stock.sizeset = stock.widen(setOf(stock.small));
  return [widened.equals(setOf([stock.small, stock.medium])), stock.widen(emptySet).size];
}

export function records(): unknown[] {
  const it = new stock.item();
  stock.relabel(it.id, it);
  it.name = "bolt";
  it.kind = stock.large;
  it.at.aisle = 7;
  it.count = 5;
  it.sold = true;
  stock.add(1, it);
  stock.put_away(2, new stock.item().assign(it));
  const movesAfterAdding: number = stock.moves.value;
  stock.each((each: stock.item, n: Ref<number>) => {
    n.value += each.count;
  });
  const shelf: stock.shelf = stock.rack;
  const between: stock.place = stock.middle(shelf[1].at, stock.nowhere);
  const shape = new stock.shape();
  shape.kind = stock.medium;
  shape.width = shape.height = 3;
  const bits = new stock.bits();
  bits.whole = 0x1234;
  return [
    [it.sold, shelf[0].sold, shelf[1].name, shelf[1].id[3], stock.total],
    [movesAfterAdding, stock.moves.value, between.aisle, stock.area(shape), bits.low],
  ];
}

export function arrays(): unknown[] {
  const code: stock.code = charsOf("ab", 4);
  stock.tags[0] = "t";
  const row: stock.row = stock.newRow(3);
  const bag = new stock.bag(2);
  stock.spread(row, bag);
  const switches: stock.switches = Uint8Array.of(1, 0, 1);
  return [
    [stock.initial(code), stock.initial(stock.tags), stringOf(stock.tag("x"))],
    [row.n, row[2], bag.room, bag.used, bag.keys[1]],
    [stock.mean(Float64Array.of(1, 2, 6), 5, 7), stock.count_true(switches)],
  ];
}

export function pointers(): unknown[] {
  const last = new stock.node();
  last.key = 9;
  const top = ref<stock.link>(last);
  stock.push(top, 1);
  return [stock.depth(top.value), stock.depth(null), top.value?.next?.key];
}

export function files(): unknown[] {
  const options: MemoryHostOptions = { files: { "old.txt": "12\n" } };
  const memory = new MemoryHost(options);
  const locator: Locator = () => undefined;
  setHost(hostOver(memory));
  setLocator(locator);
  stock.greet(output, "screen");
  const text = new TextFile();
  text.extend("old.txt");
  stock.greet(text, "file");
  text.close();

  const layout: Layout<stock.item> = memoryLayout(() => new stock.item());
  const items: stock.itemfile = new TypedFile(layout);
  stock.rack[0].count = 8;
  items.rewrite();
  stock.save(items);
  items.reset();
  return [
    [memory.output, memory.fileText("old.txt"), items.read().count],
    [failureOf(() => stock.fail_(0)), failureOf(() => text.reset("locked"))],
  ];
}
