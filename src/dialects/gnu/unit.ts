/** The commonly used part of the unit GPC. */
import type { BuiltInModule } from "../../language/definition.js";

const each = (names: string, heading: (name: string) => string): string =>
  names.split(" ").map(heading).join("\n");

export const gpc: BuiltInModule = {
  module: "gnu/gpc",
  heading: `module GPC external; export GPC = all;
    const
      TStringSize = 2048; NewLine = #10; LineBreak = #10;
      DirSeparator = '/'; PathSeparator = ':'; ExtSeparator = '.';
      DirRoot = '/'; DirSelf = '.'; DirParent = '..';
      BitsBigEndian = False; BytesBigEndian = False;
    type
      TString = String(TStringSize); CharSet = set of Char;
      MicroSecondTimeType = LongInt; UnixTimeType = LongInt; FileSizeType = LongInt;
    ${each(
      "IsUpCase IsLoCase IsAlpha IsAlphaNum IsAlphaNumUnderscore IsSpace IsPrintable",
      (name) => `function ${name}(ch: Char): Boolean;`,
    )}
    ${each(
      "UpCaseString LoCaseString TrimLeft TrimRight TrimBoth",
      (name) => `procedure ${name}(var s: String);`,
    )}
    ${each(
      "UpCaseStr LoCaseStr TrimLeftStr TrimRightStr TrimBothStr GetEnv FExpand DirFromPath " +
        "NameFromPath ExtFromPath NameExtFromPath ForceAddDirSeparator RemoveDirSeparator",
      (name) => `function ${name}(const s: String): TString;`,
    )}
    ${each(
      "StrEqualCase IsPrefix IsSuffix IsPrefixCase IsSuffixCase",
      (name) => `function ${name}(const part: String; const s: String): Boolean;`,
    )}
    ${each(
      "LastPos PosCase LastPosCase",
      (name) => `function ${name}(const part: String; const s: String): Integer;`,
    )}
    function PosFrom(const part: String; const s: String; from: Integer): Integer;
    function LastPosTill(const part: String; const s: String; till: Integer): Integer;
    function CharPos(const chars: CharSet; const s: String): Integer;
    function LastCharPos(const chars: CharSet; const s: String): Integer;
    function Integer2String(i: Integer): TString;
    ${each(
      "FileExists DirectoryExists PathExists",
      (name) => `function ${name}(const path: String): Boolean;`,
    )}
    function GetCurrentDirectory: TString;
    function GetMicroSecondTime: MicroSecondTimeType;
    procedure Sleep(seconds: Integer);
    procedure SleepMicroSeconds(microSeconds: Integer);
    function IsLeapYear(year: Integer): Boolean;
    function MonthLength(month, year: Integer): Integer;
    function GetDayOfWeek(day, month, year: Integer): Integer;
    function GetDayOfYear(day, month, year: Integer): Integer;
    procedure SeedRandom(seed: Cardinal);
    function SinH(x: Real): Real;
    function CosH(x: Real): Real;
    function ArcTan2(y, x: Real): Real;
    function Ln1Plus(x: Real): Real;
    function IsInfinity(x: Real): Boolean;
    function IsNotANumber(x: Real): Boolean;
    end.`,
};
