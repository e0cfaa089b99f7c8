// Loads a barge, and works out how deep it lies. It writes its manifest to barge.dat.

import {
  deref,
  dispose,
  filled,
  formatBoolean,
  formatFixed,
  formatInt,
  formatString,
  round,
  runProgram,
  write,
  writeln,
} from "epc/runtime";
import { caught } from "epc/runtime/dialects/prospero/classes";
import { coerce, isA } from "epc/runtime/dialects/objects/classes";
import { Draught, type HullForm, NewHull, Water, WaterplaneArea } from "./hull.js";
import { Crate, Dangerous, EOverfilled, flammable, type Load, Tank } from "./cargo.js";
import { IsSaved, newEntries, Percent, Save, SortByWeight } from "./manifest.js";

const spacing = 5.0; // metres between stations
const lightship = 164.0; // tonnes
const holds = 3;

export function main(): void {
  const sea = new Water();
  const loads = filled<Load | null>(holds, null); // array [1..holds] of Load
  const list = newEntries(holds);

  const form: HullForm = NewHull(4, 9.0);
  const oil: Tank | null = new Tank().Create("fuel oil", 200);
  loads[0] = new Crate().Create("timber", 60);
  loads[1] = oil;
  loads[2] = new Crate().Create("steel", 255);

  try {
    oil!.Fill(160);
    oil!.Fill(50);
  } catch (error) {
    const E = caught(error);
    if (E instanceof EOverfilled) writeln(`refused: ${E.Message}`);
    else throw error;
  }

  let total = 0;
  for (let i = 1; i <= holds; i++) {
    const entry = list[i - 1];
    entry.name = loads[i - 1]!.name;
    entry.tonnes = Math.fround(loads[i - 1]!.Tonnes());
    entry.code = "GEN";
    if (isA(loads[i - 1], Dangerous)) {
      if (coerce(loads[i - 1], Dangerous)!.Risks().has(flammable)) entry.code = "FLM";
    }
    total += entry.tonnes;
  }

  SortByWeight(list);
  for (let i = 1; i <= holds; i++) {
    const entry = list[i - 1];
    write(
      `${formatString(entry.name, 12)}${formatString(entry.code, 4)}` +
        `${formatFixed(entry.tonnes, 7, 1)} t`,
    );
    writeln(`${formatInt(Percent(round(entry.tonnes), round(total)), 6)}%`);
  }
  write("waterplane ");
  writeln(`${formatFixed(WaterplaneArea(deref(form), spacing), 1, 1)} m2`);
  write("draught ");
  writeln(`${formatFixed(Draught(deref(form), spacing, lightship + total, sea), 1, 2)} m`);
  write("checksum ");
  writeln(Save(list, "barge.dat"));
  write("saved ");
  writeln(formatBoolean(IsSaved(list, "barge.dat")));

  for (let i = 1; i <= holds; i++) loads[i - 1]!.Destroy();
  dispose(form);
}

runProgram(main);

// epc replaces this file only while it is unedited. epc-checksum-1:4c17ef97f1678cf8
