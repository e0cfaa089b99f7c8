/** Edits and changes of the Pascal take turns at random, and runs are killed at any write. */
import fs from "node:fs";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { runBatch } from "../../src/project/batch/batch.js";
import { folderWith } from "../cli/support.js";

const routineCount = 4;

function pascalOf(values, isBroken) {
  const routines = values.map(
    (value, i) =>
      `procedure r${i};\nbegin\n  writeln('pascal${value}');\n  writeln('end${i}')\nend;\n`,
  );
  return `program p(output);\n${routines.join("\n")}\nbegin ${isBroken ? "oops" : "r0"} end.\n`;
}

/** From the given change to the disk on, nothing more reaches it. A write is cut off halfway. */
async function killedAt(moment, run) {
  let left = moment;
  const spies = ["writeFileSync", "renameSync", "rmSync", "rmdirSync"].map((name) => {
    const real = fs[name];
    return vi.spyOn(fs, name).mockImplementation((...args) => {
      if (left-- > 0) return real(...args);
      if (left === -1 && name === "writeFileSync")
        real(args[0], args[1].slice(0, args[1].length / 2));
      throw new Error("killed");
    });
  });
  try {
    await run();
  } catch (error) {
    if (error.message !== "killed") throw error;
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
  return left < 0;
}

const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ edit: fc.nat(), inMerge: fc.boolean(), replaces: fc.boolean() }),
  },
  { weight: 4, arbitrary: fc.record({ change: fc.nat(routineCount - 1), killAt: fc.nat(24) }) },
  { weight: 1, arbitrary: fc.record({ breaks: fc.constant(true), killAt: fc.nat(24) }) },
  { weight: 1, arbitrary: fc.constant({ settles: true }) },
);

const keepingBoth = (merge) =>
  merge.replace(/^\|{7}[^]*?^={7}\n/gm, "").replace(/^(<{7}|>{7}).*\n/gm, "");

test("no edit and no change of the Pascal is ever lost", async () => {
  const seen = { kills: 0, clean: 0, conflicts: 0 };
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 6, maxLength: 12 }),
    async (steps) => {
      const values = Array.from({ length: routineCount }, (_, i) => `${i}.0`);
      const folder = folderWith({ "src/p.pas": pascalOf(values) });
      const convert = async () => {
        const request = { root: folder.at("src"), outDir: folder.at("out"), force: false };
        const options = { runtime: "epc/runtime" };
        const result = await runBatch({ ...request, options, onProgress() {}, onNote() {} });
        seen.clean += result.merged.length;
        seen.conflicts += result.report.kept.filter(({ merge }) => merge).length;
        return result.report;
      };
      const [file, merge] = ["out/p.ts", "out/p.ts.merge"];
      const read = (name) => (folder.has(name) ? folder.read(name) : "");
      const edits = { [file]: [], [merge]: [] };
      const settle = () => {
        // As a person would, carry over what was edited after the merge was taken in hand.
        const text = keepingBoth(read(merge));
        const late = edits[file].filter((mark) => !text.includes(mark));
        folder.write(file, late.map((mark) => `${mark}\n`).join("") + text);
        fs.rmSync(folder.at(merge));
        edits[file].push(...edits[merge].splice(0));
      };
      await convert();

      for (const [time, now] of steps.entries()) {
        if ("edit" in now) {
          const target = now.inMerge && folder.has(merge) ? merge : file;
          if (!folder.has(target)) continue;
          const lines = (target === merge ? keepingBoth(read(merge)) : read(file)).split("\n");
          const calls = [...lines.keys()].filter((i) => lines[i].includes("writeln("));
          const [at, mark] = [calls[now.edit % calls.length], `/* edit ${time} */`];
          if (now.replaces) lines[at] += ` ${mark}`;
          else lines.splice(at + 1, 0, mark);
          folder.write(target, lines.join("\n"));
          edits[target].push(mark);
        } else if (now.settles) {
          if (folder.has(merge)) settle();
        } else {
          if ("change" in now) values[now.change] = `${now.change}.${time + 1}`;
          folder.write("src/p.pas", pascalOf(values, now.breaks));
          if (await killedAt(now.killAt, convert)) seen.kills++;
        }
        for (const [name, marks] of Object.entries(edits)) {
          for (const mark of marks) expect(read(name)).toContain(mark);
        }
        expect(read(file)).not.toContain("<<<<<<<");
      }

      // Whatever happened, settling the conflicts leads to a file with everything in it.
      folder.write("src/p.pas", pascalOf(values));
      for (let round = 0; round < 2; round++) {
        await convert();
        if (folder.has(merge)) settle();
      }
      expect((await convert()).kept.filter(({ reason }) => reason !== "edited")).toEqual([]);
      for (const text of [...edits[file], ...values.map((value) => `"pascal${value}"`)]) {
        expect(read(file)).toContain(text);
      }
      expect(folder.list("out").filter((name) => /\.(new|merge|epc-tmp)$/.test(name))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 18, numRuns: 30 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test("an edit that is saved while a run is under way is merged too", async () => {
  const folder = folderWith({ "src/p.pas": pascalOf([1, 2]) });
  const request = { root: folder.at("src"), outDir: folder.at("out"), force: false, onNote() {} };
  const convert = (onProgress) =>
    runBatch({ ...request, options: { runtime: "epc/runtime" }, onProgress });
  await convert(() => {});
  const edited = folder.read("out/p.ts").replace("pascal1", "mine");
  folder.write("src/p.pas", pascalOf([1, 3]));
  await convert(({ phase }) => phase === "Converting" && folder.write("out/p.ts", edited));
  expect(folder.read("out/p.ts")).toMatch(/mine[^]*pascal3/);
});
