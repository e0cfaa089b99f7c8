/** The commonly used part of GNU Pascal's unit GPC. Positions count from 1, and 0 means none. */
import { environment, flushFiles } from "../../io/environment.js";
import type { FileFacts } from "../../io/host.js";
import type { Ref } from "../../references.js";
import type { PascalSet } from "../../set.js";
import { sleep } from "../borland/crt/terminal.js";
import { currentDir } from "../borland/files.js";
import { upCase } from "../borland/strings.js";
import { RandSeed } from "../common/random.js";
import { loCase } from "./routines.js";

export { FExpand } from "../borland/dos.js";

export const TStringSize = 2048;
export const [NewLine, LineBreak] = ["\n", "\n"];
export const [DirSeparator, PathSeparator, ExtSeparator] = ["/", ":", "."];
export const [DirRoot, DirSelf, DirParent] = ["/", ".", ".."];
export const [BitsBigEndian, BytesBigEndian]: [boolean, boolean] = [false, false];

export type TString = string;
export type CharSet = PascalSet;
export type MicroSecondTimeType = bigint;
export type UnixTimeType = bigint;
export type FileSizeType = bigint;

const fitted = (text: string): TString => text.slice(0, TStringSize);

export const IsUpCase = (char: string): boolean => /[A-Z]/.test(char);
export const IsLoCase = (char: string): boolean => /[a-z]/.test(char);
export const IsAlpha = (char: string): boolean => /[a-z]/i.test(char);
export const IsAlphaNum = (char: string): boolean => /[a-z\d]/i.test(char);
export const IsAlphaNumUnderscore = (char: string): boolean => /\w/.test(char);
export const IsSpace = (char: string): boolean => /[ \t-\r]/.test(char);
export const IsPrintable = (char: string): boolean => /[ -~]/.test(char);

const trimLeft = (text: string): string => text.replace(/^[ \t]+/, "");
const trimRight = (text: string): string => text.replace(/[ \t]+$/, "");
const trimBoth = (text: string): string => trimLeft(trimRight(text));

type Change = (text: string) => string;

function giving(change: Change): Change {
  return (text) => fitted(change(text));
}

function inPlace(change: Change): (text: Ref<string>) => void {
  return (text) => void (text.value = change(text.value));
}

export const UpCaseStr = giving(upCase);
export const LoCaseStr = giving(loCase);
export const TrimLeftStr = giving(trimLeft);
export const TrimRightStr = giving(trimRight);
export const TrimBothStr = giving(trimBoth);
export const UpCaseString = inPlace(upCase);
export const LoCaseString = inPlace(loCase);
export const TrimLeft = inPlace(trimLeft);
export const TrimRight = inPlace(trimRight);
export const TrimBoth = inPlace(trimBoth);

export const IsPrefix = (part: string, text: string): boolean => text.startsWith(part);
export const IsSuffix = (part: string, text: string): boolean => text.endsWith(part);
export const LastPos = (part: string, text: string): number => text.lastIndexOf(part) + 1;

function ignoringCase<T>(find: (part: string, text: string) => T): typeof find {
  return (part, text) => find(loCase(part), loCase(text));
}

export const StrEqualCase = ignoringCase((a, b) => a === b);
export const IsPrefixCase = ignoringCase(IsPrefix);
export const IsSuffixCase = ignoringCase(IsSuffix);
export const PosCase = ignoringCase((part, text) => PosFrom(part, text, 1));
export const LastPosCase = ignoringCase(LastPos);

export function PosFrom(part: string, text: string, from: number): number {
  return part === "" ? Math.max(from, 1) : text.indexOf(part, from - 1) + 1;
}

export function LastPosTill(part: string, text: string, till: number): number {
  return LastPos(part, text.slice(0, Math.max(till, 0)));
}

export function CharPos(chars: CharSet, text: string): number {
  return text.split("").findIndex((char) => chars.has(char.charCodeAt(0))) + 1;
}

export function LastCharPos(chars: CharSet, text: string): number {
  let position = text.length;
  while (position > 0 && !chars.has(text.charCodeAt(position - 1))) position--;
  return position;
}

export const Integer2String = (value: number): TString => `${value}`;

export function GetEnv(name: string): TString {
  const { variables = {} } = environment.host;
  return Object.hasOwn(variables, name) ? fitted(variables[name] ?? "") : "";
}

export const NameExtFromPath = (path: string): TString => path.slice(path.lastIndexOf("/") + 1);
export const DirFromPath = (path: string): TString => path.slice(0, LastPos("/", path)) || "./";

/** The point that begins the name of a hidden file begins no extension. */
export function ExtFromPath(path: string): TString {
  const name = NameExtFromPath(path);
  const point = name.lastIndexOf(".");
  return point > 0 && name !== ".." ? name.slice(point) : "";
}

export function NameFromPath(path: string): TString {
  const name = NameExtFromPath(path);
  return name.slice(0, name.length - ExtFromPath(path).length);
}

export const ForceAddDirSeparator = giving((path) => path.replace(/[^/]$/, "$&/"));
export const RemoveDirSeparator = giving((path) => path.replace(/(?<=.)\/+$/, ""));

function factsOf(path: string): Partial<FileFacts> {
  return path === "" ? {} : environment.host.inspect(path);
}

export const FileExists = (path: string): boolean => !!factsOf(path).existing;
export const DirectoryExists = (path: string): boolean => !!factsOf(path).directory;
export const PathExists = (path: string): boolean => FileExists(path) || DirectoryExists(path);
export const GetCurrentDirectory = (): TString => currentDir(0);

/** Since the start of 1970. */
export function GetMicroSecondTime(): MicroSecondTimeType {
  return BigInt(Math.round((performance.timeOrigin + performance.now()) * 1000));
}

export function SleepMicroSeconds(microSeconds: number): void {
  flushFiles();
  sleep(microSeconds / 1000);
}

export const Sleep = (seconds: number): void => SleepMicroSeconds(seconds * 1e6);

export function IsLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function MonthLength(month: number, year: number): number {
  const february = IsLeapYear(year) ? 29 : 28;
  return [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
}

export function GetDayOfYear(day: number, month: number, year: number): number {
  for (let earlier = 1; earlier < month; earlier++) day += MonthLength(earlier, year);
  return day;
}

/** Sunday is day 0. */
export function GetDayOfWeek(day: number, month: number, year: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCDay();
}

export function SeedRandom(seed: number): void {
  RandSeed.value = seed | 0;
}

export const { sinh: SinH, cosh: CosH, atan2: ArcTan2, log1p: Ln1Plus } = Math;
export const IsInfinity = (x: number): boolean => Math.abs(x) === Infinity;
export const IsNotANumber = (x: number): boolean => Number.isNaN(x);
