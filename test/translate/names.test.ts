import { expect, test } from "vitest";
import { styled } from "../../src/lower/js/name-styles.js";
import { runPascal, testOutputs, translated } from "../support/pascal.js";

const names = "typescript";

test("names in the style of TypeScript", () => {
  const given = "MAX_SIZE ReadWord symbol_table HTTPServer parseHTML TNode x_1 m_1_2 _own ALFA I";
  const spelt = (isType) => given.split(" ").map((name) => styled(name, names, isType));
  expect(spelt(false).join(" ")).toBe(
    "maxSize readWord symbolTable httpServer parseHtml tNode x1 m1_2 _own alfa i",
  );
  expect(spelt(true).join(" ")).toBe(
    "MaxSize ReadWord SymbolTable HttpServer ParseHtml TNode X1 M1_2 _Own Alfa I",
  );
});

const stock = `module Stock_List;
export stock = (MAX_SIZE, stock_item, item_count, itemCount, Add_One => Bump_It, row, RED_ONE..BLUE_ONE);
const MAX_SIZE = 3;
type hue = (RED_ONE, BLUE_ONE);
  stock_item = record UNIT_PRICE, unitPrice: integer; Assign: char; next_item: ^stock_item;
    case Is_Big: boolean of true: (BIG_SIZE: integer); false: (small_size: char) end;
  row(Length, Row_Size, rowSize: integer) = array [1..Length] of integer;
var item_count, itemCount: integer;
procedure Add_One(var Some_Value: integer);
end;
procedure Add_One; begin Some_Value := Some_Value + 1 end;
end.`;

const user = (imports, q) => `${stock}
program main(output); import ${imports};
var Item: ${q}stock_item; R: ${q}row(2, 5, 7); New_: integer; Stamp: TimeStamp; F: file of ${q}stock_item;
procedure Show(Stock_List, stock_: integer); begin write(Stock_List + stock_ + ${q}MAX_SIZE:2) end;
begin
  ${q}item_count := 1; ${q}itemCount := 5; ${q}Bump_It(${q}item_count);
  with Item do begin UNIT_PRICE := 8; unitPrice := 9; Assign := 'a'; next_item := nil; Is_Big := true; BIG_SIZE := 4 end;
  rewrite(F); write(F, Item); Item.UNIT_PRICE := 0; reset(F); read(F, Item);
  new(Item.next_item); Item.next_item^ := Item; Stamp.Year := 7; New_ := ord(${q}BLUE_ONE);
  Show(${q}item_count, ${q}itemCount);
  with Item.next_item^ do write(UNIT_PRICE:2, unitPrice:2, Assign:2, BIG_SIZE:2);
  writeln(R.Length:2, R.Row_Size:2, R.rowSize:2, Stamp.Year:2, New_:2)
end.`;

const objects = `program main; uses Dos;
type
  t_base = object Row_Count: integer; constructor Init; procedure Show_It; virtual; end;
  t_more = object(t_base) rowCount: integer; procedure Show_It; virtual; procedure ShowIt; end;
constructor t_base.Init; begin Row_Count := 1 end;
procedure t_base.Show_It; begin write('base') end;
procedure t_more.Show_It; begin write(Row_Count, rowCount) end;
procedure t_more.ShowIt; begin write('other') end;
var P: ^t_base; M: t_more; When: DateTime; Packed_: longint;
begin
  M.Init; M.rowCount := 2; P := @M; P^.Show_It; M.ShowIt;
  with When do begin Year := 1999; Month := 1; Day := 2; Hour := 0; Min := 0; Sec := 0 end;
  PackTime(When, Packed_); When.Day := 0; UnpackTime(Packed_, When); writeln(When.Day)
end.`;

const printed = "10 8 9 a 4 2 5 7 7 1";

testOutputs([
  ["names that come out alike stay apart", user("stock", ""), printed, { names }],
  ["a qualified import", user("stock qualified", "stock."), printed],
  ["a qualified import, restyled", user("stock qualified", "stock."), printed, { names }],
  ["members, and the names of a built-in unit", objects, "12other2", { names, dialect: "turbo" }],
]);

test("a module and its importer agree on the new names", async () => {
  const files = await translated(user("stock", ""), { names });
  const [program, module] = Object.values(files);
  expect(module).toContain("export function addOne(someValue: ");
  expect(module).toContain("export class StockItem {\n  unitPrice_ = 0;\n  unitPrice = 0;");
  expect(module).toContain("export { addOne as bumpIt };");
  expect(program).toContain("new StockItem()");
});

test("external routines are restyled, and fail under their Pascal names", async () => {
  const source =
    "program main; procedure Ring_Bell(How_Long: integer); external; begin Ring_Bell(1) end.";
  const files = await translated(source, { names });
  expect(files["main.externals.ts"]).toContain("export function ringBell(howLong: number)");
  expect((await runPascal(source, { names })).stderr).toContain("Ring_Bell");
});

test("what is imported qualified stays qualified, and the rest does not", async () => {
  const imports = "stock qualified; stock only (MAX_SIZE)";
  const text = (await translated(user(imports, "stock.")))["main.ts"];
  expect(text).toMatch(/^import \* as stock from ".*";\nimport \{ MAX_SIZE \} from/m);
  expect(text).toContain("new stock.stock_item()");
});

test("a module that is imported qualified for its types alone still starts", async () => {
  const { stdout } = await runPascal(`module m; export m = (t); import StandardOutput;
    type t = 1..9; end; to begin do write('started'); end.
    program main(output); import m qualified; procedure p(n: m.t); begin writeln(n:2) end; begin p(1) end.`);
  expect(stdout).toBe("started 1\n");
});
