import { moduleOf, programOf } from "../cli/programs.js";
import { folderWith } from "../cli/support.js";

/** Modules have 8 lines and programs 3. `base` holds up `mid` and `top`, and `mid` has its own error. */
export function failingCodebase(more = {}) {
  const folder = folderWith({
    "src/lib/base.pas": moduleOf("base", "Ticks(1, 'a,b')"),
    "src/lib/deep/mid.pas": moduleOf("mid", "baseValue + 'x'", "base"),
    "src/app/top.pas": programOf("midValue", "mid"),
    "src/app/timer.pas": programOf("ticks(2, 'c') + limit"),
    "src/fine.pas": programOf("1"),
    ...more,
  });
  const batch = (...flags) => folder.epc(["batch", "src", "-o", "out", ...flags]);
  return { ...folder, batch, report: () => JSON.parse(folder.read("out/epc-report.json")) };
}
