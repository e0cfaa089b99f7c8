/** The Dos unit: its clock, environment and file search. */
import { libraryRoutines } from "../../check/required/predefined.js";
import type { BuiltInModule, Library } from "../../language/definition.js";

export const dos: BuiltInModule = {
  module: "borland/dos",
  // Names are as long as in Free Pascal, since today's would not fit those of DOS.
  heading: `module Dos external; export Dos = all;
    const
      ReadOnly = 1; Hidden = 2; SysFile = 4; VolumeID = 8; Directory = 16; Archive = 32;
      AnyFile = 63;
    type
      PathStr = string(255); ComStr = PathStr; DirStr = PathStr; NameStr = PathStr; ExtStr = PathStr;
      SearchRec = record Attr: byte; Time, Size: int32; Name: PathStr end;
      DateTime = record Year, Month, Day, Hour, Min, Sec: word end;
    var DosError: integer;
    procedure GetDate(var year, month, day, dayOfWeek: word);
    procedure GetTime(var hour, minute, second, hundredths: word);
    procedure PackTime(var parts: DateTime; var time: int32);
    procedure UnpackTime(time: int32; var parts: DateTime);
    function GetEnv(name: PathStr): PathStr;
    function EnvCount: integer;
    function EnvStr(index: integer): PathStr;
    procedure FindFirst(pattern: PathStr; attributes: word; var found: SearchRec);
    procedure FindNext(var found: SearchRec);
    procedure FindClose(var found: SearchRec);
    function FSearch(name, folders: PathStr): PathStr;
    function FExpand(path: PathStr): PathStr;
    procedure FSplit(path: PathStr; var folder, name, extension: PathStr);
    function DiskFree(drive: byte): int32;
    function DiskSize(drive: byte): int32;
    function DosVersion: word;
    procedure GetCBreak(var on: Boolean);
    procedure SetCBreak(on: Boolean);
    procedure GetVerify(var on: Boolean);
    procedure SetVerify(on: Boolean);
    procedure SwapVectors;
    end.`,
};

function fileFact(spelling: string, runtime: string): Library {
  // It also sets DosError, which is a variable.
  const effects = { changedArguments: [1], outside: "unknown" } as const;
  const row = {
    params: ["file", "integer"],
    module: dos.module,
    assigns: [runtime],
    effects,
  } as const;
  return { [spelling]: { kind: "required", name: "library", spelling, row } };
}

const fileChange = {
  params: ["file", "integer"],
  effects: { changedArguments: [], outside: "unknown" },
} as const;

/** These take a file of any type, which no heading can say. So they need no `uses`. */
export const dosFileRoutines: Library = {
  ...fileFact("getfattr", "fileAttributes"),
  ...fileFact("getftime", "fileTime"),
  ...libraryRoutines(dos.module, { setFAttr: fileChange, setFTime: fileChange }),
};
