// Digs a random maze, then finds the way through it.

import {
  arrayOf,
  emptySet,
  missingCase,
  mod,
  type PascalSet,
  runProgram,
  setOf,
  wideDiv as div,
  withFields,
  write,
  writeln,
} from "epc/runtime";

const Width = 19;
const Height = 8;

declare const enum Direction { north, east, south, west }
const north = 0 as Direction;
const east = 1 as Direction;
const south = 2 as Direction;
const west = 3 as Direction;

class Cell {
  doors: PascalSet<Direction> = emptySet; // set of Direction
  visited = false;
  onPath = false;

  assign(from: Cell): this {
    this.doors = from.doors;
    this.visited = from.visited;
    this.onPath = from.onPath;
    return this;
  }

  clone(): Cell {
    return new Cell().assign(this);
  }
}

const cells = arrayOf(Height, () => arrayOf(Width, () => new Cell())); // array [1..Height, 1..Width] of Cell
let seed = 0;

/** A number from 0 to limit - 1. The maze is the same every time. */
function Random(limit: number): number {
  seed = mod(seed * 421 + 17117, 81000);
  return div(seed * limit, 81000);
}

function Opposite(way: Direction): Direction {
  if (way < south) return way + 2;
  else return way - 2;
}

function Move(way: Direction, row: number, column: number): [row: number, column: number] {
  switch (way) {
    case north:
      row--;
      break;
    case south:
      row++;
      break;
    case west:
      column--;
      break;
    case east:
      column++;
      break;
    default:
      throw missingCase(way);
  }
  return [row, column];
}

/** Opens a door to each neighbour that nobody has reached yet. */
function Dig(row: number, column: number): void {
  let untried: PascalSet<Direction> = setOf([north, west]); // set of Direction
  cells[row - 1][column - 1].visited = true;
  while (!untried.isEmpty()) {
    const way: Direction = north + Random(4);
    untried = untried.without(way);
    let r = row;
    let c = column;
    [r, c] = Move(way, r, c);
    if (r >= 1 && r <= Height && c >= 1 && c <= Width && !cells[r - 1][c - 1].visited) {
      const cell = cells[row - 1][column - 1];
      cell.doors = cell.doors.with(way);
      const cell2 = cells[r - 1][c - 1];
      cell2.doors = cell2.doors.with(Opposite(way));
      Dig(r, c);
    }
  }
}

/** Marks the cells from here to the bottom right corner, if a way leads there. */
function Solve(row: number, column: number, back: Direction): boolean {
  let found: boolean = row === Height && column === Width;
  for (const way of cells[row - 1][column - 1].doors.without(back)) {
    if (!found) {
      let r = row;
      let c = column;
      [r, c] = Move(way, r, c);
      found = Solve(r, c, Opposite(way));
    }
  }
  cells[row - 1][column - 1].onPath = found;
  return found;
}

function Clear(): void {
  for (let row = 1; row <= Height; row++) {
    for (let column = 1; column <= Width; column++) {
      cells[row - 1][column - 1].assign(
        withFields(new Cell(), { doors: emptySet, visited: false, onPath: false }),
      );
    }
  }
}

function Draw(): void {
  for (let column = 1; column <= Width; column++) write("+---");
  writeln("+");
  for (let row = 1; row <= Height; row++) {
    write("|");
    for (let column = 1; column <= Width; column++) {
      const cell = cells[row - 1][column - 1];
      if (cell.onPath) write(" o ");
      else write("   ");
      if (cell.doors.has(east)) write(" ");
      else write("|");
    }
    writeln();
    for (let column = 1; column <= Width; column++) {
      if (cells[row - 1][column - 1].doors.has(south)) write("+   ");
      else write("+---");
    }
    writeln("+");
  }
}

export function main(): void {
  seed = 1990;
  Clear();
  Dig(1, 1);
  if (Solve(1, 1, north)) Draw();
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:2f421056a29ae759
