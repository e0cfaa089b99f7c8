/** The variables of the System unit, and the routines that use them. */
import type { BuiltInModule } from "../../language/definition.js";

export const system: BuiltInModule = {
  module: "borland/system",
  isImplicit: true,
  heading: `module System external; export System = all;
    var ExitProc, ErrorAddr, HeapError: Pointer; ExitCode: int32; InOutRes: integer;
      FileMode: Byte; RandSeed: int32;
    end.`,
};
