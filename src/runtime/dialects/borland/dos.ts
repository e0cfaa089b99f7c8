/** Borland's Dos unit: the clock, the environment and the search for files. */
import { hostName } from "../../io/dos-names.js";
import { environment, flushFiles } from "../../io/environment.js";
import type { FolderEntry, Folders } from "../../io/host.js";
import { IoError, ioCodes } from "../../io/io-error.js";
import type { PascalFile } from "../../io/pascal-file.js";
import { type Ref, ref } from "../../references.js";

export const [ReadOnly, Hidden, SysFile, VolumeID, Directory, Archive] = [1, 2, 4, 8, 16, 32];
export const AnyFile = 63;

export type PathStr = string;
export type ComStr = string;
export type DirStr = string;
export type NameStr = string;
export type ExtStr = string;

const longestString = 255;
const noMoreFiles = 18;

export const DosError = ref(0);

/** What each search has yet to find. */
const searches = new WeakMap<SearchRec, { entries: readonly FolderEntry[]; next: number }>();

export class SearchRec {
  Attr = 0;
  Time = 0;
  Size = 0;
  Name = "";

  /** The copy goes on from the same place, by itself. */
  assign(from: SearchRec): this {
    searches.set(this, { entries: [], next: 0, ...searches.get(from) });
    return Object.assign(this, from);
  }
}

export class DateTime {
  Year = 0;
  Month = 0;
  Day = 0;
  Hour = 0;
  Min = 0;
  Sec = 0;

  assign(from: DateTime): this {
    return Object.assign(this, from);
  }
}

type Word = Ref<number>;

export function GetDate(year: Word, month: Word, day: Word, dayOfWeek: Word): void {
  const now = environment.host.now();
  year.value = now.getFullYear();
  month.value = now.getMonth() + 1;
  day.value = now.getDate();
  dayOfWeek.value = now.getDay();
}

export function GetTime(hour: Word, minute: Word, second: Word, hundredths: Word): void {
  const now = environment.host.now();
  hour.value = now.getHours();
  minute.value = now.getMinutes();
  second.value = now.getSeconds();
  hundredths.value = Math.floor(now.getMilliseconds() / 10);
}

/** DOS counts years from 1980, and seconds in twos. */
function packed({ Year, Month, Day, Hour, Min, Sec }: Omit<DateTime, "assign">): number {
  return (
    ((Year - 1980) << 25) | (Month << 21) | (Day << 16) | (Hour << 11) | (Min << 5) | (Sec >> 1)
  );
}

export function PackTime(parts: DateTime, time: Ref<number>): void {
  time.value = packed(parts);
}

export function UnpackTime(time: number, parts: DateTime): void {
  parts.Year = (time >>> 25) + 1980;
  parts.Month = (time >> 21) & 15;
  parts.Day = (time >> 16) & 31;
  parts.Hour = (time >> 11) & 31;
  parts.Min = (time >> 5) & 63;
  parts.Sec = (time & 31) * 2;
}

function variables(): [name: string, value: string | undefined][] {
  return Object.entries(environment.host.variables ?? {});
}

/** DOS ignores letter case, but a name that is spelt alike comes first. */
export function GetEnv(name: string): string {
  const found =
    variables().find(([each]) => each === name) ??
    variables().find(([each]) => each.toUpperCase() === name.toUpperCase());
  return found?.[1]?.slice(0, longestString) ?? "";
}

export function EnvCount(): number {
  return variables().length;
}

export function EnvStr(index: number): string {
  return variables()[index - 1]?.join("=").slice(0, longestString) ?? "";
}

/** The folder keeps its last separator. */
function split(path: string): [folder: string, file: string] {
  const start = path.search(/[^\\/:]*$/);
  return [path.slice(0, start), path.slice(start)];
}

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** Undefined if there is no such folder. */
function entriesOf(folder: string): FolderEntry[] | undefined {
  flushFiles();
  try {
    return environment.host.folders?.entries(hostName(withSlashes(folder)) || ".");
  } catch (error) {
    if (error instanceof IoError) return undefined;
    throw error;
  }
}

function attributesOf({ name, isFolder, isWritable }: FolderEntry): number {
  const isHidden = /^\.(?!\.?$)/.test(name);
  return (isFolder ? Directory : Archive) | (isWritable ? 0 : ReadOnly) | (isHidden ? Hidden : 0);
}

function timeOf({ changed }: FolderEntry): number {
  const [Year, Month, Day] = [changed.getFullYear(), changed.getMonth() + 1, changed.getDate()];
  const [Hour, Min, Sec] = [changed.getHours(), changed.getMinutes(), changed.getSeconds()];
  return packed({ Year: Math.max(Year, 1980), Month, Day, Hour, Min, Sec });
}

/** As under DOS, letter case is ignored, `x.*` finds `x`, and a final `?` of a part may match nothing. */
function matcherOf(pattern: string): RegExp {
  const source = pattern.replace(/\.\*$|\.\?+$|\?+(?=\.|$)|\*+|[^\w]/g, (part) => {
    if (part === ".*") return "(\\..*)?";
    if (part.startsWith(".?")) return `(\\.[^.]{0,${part.length - 1}})?`;
    if (part.startsWith("?")) return `[^.]{0,${part.length}}`;
    return part.startsWith("*") ? ".*" : `\\${part}`;
  });
  return new RegExp(`^${source}$`, "i");
}

/** Plain files are always found; hidden ones and folders only if `attributes` has their bit. */
export function FindFirst(pattern: string, attributes: number, found: SearchRec): void {
  const [folder, file] = split(pattern);
  const all = entriesOf(folder);
  const matcher = matcherOf(file);
  const unwanted = (Hidden | Directory) & ~attributes;
  const entries = (attributes === VolumeID ? [] : (all ?? []))
    .filter((entry) => matcher.test(entry.name) && (attributesOf(entry) & unwanted) === 0)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  searches.set(found, { entries, next: 0 });
  FindNext(found);
  if (!all) DosError.value = ioCodes.pathNotFound;
}

export function FindNext(found: SearchRec): void {
  const search = searches.get(found);
  const entry = search?.entries[search.next++];
  DosError.value = entry ? 0 : noMoreFiles;
  if (!entry) return;
  found.Name = entry.name;
  found.Attr = attributesOf(entry);
  found.Size = Math.min(entry.size, 2 ** 31 - 1);
  found.Time = timeOf(entry);
}

export function FindClose(found: SearchRec): void {
  searches.delete(found);
}

function factOf(file: PascalFile, read: (entry: FolderEntry) => number): number {
  const [folder, name] = split(hostName(file.binding().name));
  const entries = entriesOf(folder);
  const entry = entries?.find((each) => each.name === name);
  DosError.value = entry ? 0 : entries ? ioCodes.notFound : ioCodes.pathNotFound;
  return entry ? read(entry) : 0;
}

/** For `GetFAttr`. */
export function fileAttributes(file: PascalFile): number {
  return factOf(file, attributesOf);
}

/** For `GetFTime`. */
export function fileTime(file: PascalFile): number {
  return factOf(file, timeOf);
}

function change(file: PascalFile, action: (folders: Folders, name: string) => void): void {
  const { folders } = environment.host;
  // What is still to be written would change the time again.
  flushFiles();
  try {
    const canChange = folders?.setWritable && folders.setChanged;
    if (canChange) action(folders, hostName(file.binding().name));
    DosError.value = canChange ? 0 : ioCodes.accessDenied;
  } catch (error) {
    if (!(error instanceof IoError)) throw error;
    DosError.value = error.code;
  }
}

/** Only `ReadOnly` can be kept. */
export function setFAttr(file: PascalFile, attributes: number): void {
  change(file, (folders, name) => folders.setWritable!(name, (attributes & ReadOnly) === 0));
}

export function setFTime(file: PascalFile, time: number): void {
  const parts = new DateTime();
  UnpackTime(time, parts);
  const { Year, Month, Day, Hour, Min, Sec } = parts;
  change(file, (folders, name) =>
    folders.setChanged!(name, new Date(Year, Month - 1, Day, Hour, Min, Sec)),
  );
}

/** Drive 0 is the current one, and the only one. DOS gives -1 for any that it lacks. */
function spaceOn(drive: number, which: "free" | "total"): number {
  const space = drive === 0 ? environment.host.folders?.space?.() : undefined;
  return space ? Math.min(space[which], 2 ** 31 - 1) : -1;
}

export const DiskFree = (drive: number): number => spaceOn(drive, "free");
export const DiskSize = (drive: number): number => spaceOn(drive, "total");

/** 6.22, the last MS-DOS of its own, with the major number in the low byte. */
export function DosVersion(): number {
  return 22 * 256 + 6;
}

/** These two switches of DOS are kept, and change nothing. */
const switches = { checksBreak: false, verifies: false };

export const GetCBreak = (on: Ref<boolean>): void => void (on.value = switches.checksBreak);
export const SetCBreak = (on: boolean): void => void (switches.checksBreak = on);
export const GetVerify = (on: Ref<boolean>): void => void (on.value = switches.verifies);
export const SetVerify = (on: boolean): void => void (switches.verifies = on);

/** Tries the current folder first. A `:` separates too, as in Unix's PATH, unless it ends a drive. */
export function FSearch(name: string, folders: string): string {
  const listed = folders.split(/;|(?<!(?:^|;)[a-z]):/i).filter((folder) => folder !== "");
  const paths = [name, ...listed.map((folder) => folder.replace(/[\\/]?$/, "/") + name)];
  const found = paths
    .map((path) => hostName(withSlashes(path)))
    .find((path) => environment.host.inspect(path).existing);
  return found?.slice(0, longestString) ?? "";
}

export function FExpand(path: string): string {
  const given = withSlashes(path);
  const current = withSlashes(environment.host.folders?.current() ?? "");
  const whole = /^(\/|[a-z]:\/)/i.test(given) ? given : `${current}/${given}`;
  const [root, ...names] = whole.split("/");
  const kept: string[] = [];
  for (const name of names) {
    if (name === "..") kept.pop();
    else if (name !== "" && name !== ".") kept.push(name);
  }
  if (whole.endsWith("/")) kept.push("");
  return `${root}/${kept.join("/")}`.slice(0, longestString);
}

export function FSplit(
  path: string,
  folder: Ref<string>,
  name: Ref<string>,
  extension: Ref<string>,
): void {
  const [start, file] = split(path);
  const dot = /^\.\.?$/.test(file) ? -1 : file.lastIndexOf(".");
  folder.value = start;
  name.value = dot < 0 ? file : file.slice(0, dot);
  extension.value = dot < 0 ? "" : file.slice(dot);
}

/** There are no interrupt vectors, and so none to swap. */
export function SwapVectors(): void {}
