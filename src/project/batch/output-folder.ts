/** Brings the output folder up to date. What the user edited is never replaced or removed. */
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { isBeingWritten, isSameFile, temporarySuffix, writeAtomically } from "../host/files.js";
import { isUsersWork, standingOf, type Standing } from "../output/guard.js";
import { accessing } from "../host/usage-error.js";
import type { WrittenFile } from "./outcome.js";

/** A file that was left as the user had it. */
export interface KeptFile {
  readonly path: string;
  /** "edited": its translation has not changed since. "obsolete": it has no source any more. */
  readonly reason: "edited" | "conflicting" | "foreign" | "obsolete";
  /** Where the text that would have replaced it was put. */
  readonly proposal?: string;
  /** Whether the project now lacks a translation that it should have. */
  readonly isBlocking: boolean;
}

export class OutputFolder {
  readonly kept: KeptFile[] = [];
  readonly #folder: string;
  readonly #force: boolean;
  readonly #standings = new Map<string, Standing>();
  readonly #writes = new Map<string, string>();
  readonly #wanted = new Set<string>();

  constructor(folder: string, force: boolean) {
    this.#folder = folder;
    this.#force = force;
  }

  #standingOf(file: string, stamp: string | undefined): Standing {
    const key = `${stamp} ${file}`;
    if (!this.#standings.has(key)) {
      this.#standings.set(key, standingOf(path.join(this.#folder, file), stamp));
    }
    return this.#standings.get(key)!;
  }

  /** Whether the file needs no new text. */
  holds({ path, kind, stamp }: WrittenFile): boolean {
    const standing = this.#standingOf(path, stamp);
    if (kind === "externals" && isUsersWork(standing)) return true;
    return standing === "current" || (standing === "edited" && !this.#force);
  }

  /** Plans for a file to be there. Its text may be left out if the folder `holds` it. */
  want(file: WrittenFile, text: string | undefined): void {
    const standing = this.#standingOf(file.path, file.stamp);
    this.#wanted.add(file.path);
    if (this.holds(file)) {
      if (standing === "edited" && file.kind !== "externals") {
        this.kept.push({ path: file.path, reason: standing, isBlocking: false });
      }
    } else if (this.#force || (standing !== "conflicting" && standing !== "foreign")) {
      this.#writes.set(file.path, text!);
    } else {
      const proposal = `${file.path}.new`;
      const isBlocking = file.kind === "module" || file.kind === "runtime";
      this.kept.push({ path: file.path, reason: standing, proposal, isBlocking });
      this.#wanted.add(proposal);
      if (this.#standingOf(proposal, file.stamp) === "replaceable") {
        this.#writes.set(proposal, text!);
      }
    }
  }

  /** Removes those of the earlier outputs that are not wanted now, and the scraps of a killed run. */
  removeObsolete(earlier: readonly string[]): void {
    const scraps = globSync(`**/*${temporarySuffix}`, {
      cwd: this.#folder,
      ignore: ["node_modules", ".git"],
      dot: true,
      followSymbolicLinks: false,
    });
    for (const file of scraps) if (!isBeingWritten(file)) this.#remove(file);
    const byLowerCase = new Map([...this.#wanted].map((file) => [file.toLowerCase(), file]));
    const at = (file: string): string => path.join(this.#folder, file);
    for (const file of earlier.filter((each) => !this.#wanted.has(each))) {
      // Where letter case is ignored, an output that only changed its case is still the same file.
      const namesake = byLowerCase.get(file.toLowerCase());
      if (namesake !== undefined && isSameFile(at(file), at(namesake))) {
        this.#respell(file, namesake);
      } else if (!isUsersWork(this.#standingOf(file, undefined))) {
        this.#remove(file);
      } else {
        this.kept.push({ path: file, reason: "obsolete", isBlocking: false });
        this.#wanted.add(file);
      }
    }
  }

  /** tsc refuses an import whose letter case differs from that of the file or its folders. */
  #respell(file: string, spelling: string): void {
    let folder = this.#folder;
    const parts = file.split("/");
    for (const [i, part] of spelling.split("/").entries()) {
      const [from, to] = [path.join(folder, parts[i]), path.join(folder, part)];
      accessing("rename", from, () => {
        if (!fs.readdirSync(folder).includes(part)) fs.renameSync(from, to);
      });
      folder = to;
    }
  }

  #remove(file: string): void {
    const target = path.join(this.#folder, file);
    accessing("remove", target, () => {
      fs.rmSync(target, { force: true });
      for (let parent = path.dirname(file); parent !== "."; parent = path.dirname(parent)) {
        const folder = path.join(this.#folder, parent);
        if (
          !fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() ||
          fs.readdirSync(folder).length > 0
        ) {
          break;
        }
        fs.rmdirSync(folder);
      }
    });
  }

  get wanted(): string[] {
    return [...this.#wanted].sort();
  }

  write(): void {
    for (const [file, text] of this.#writes) writeAtomically(path.join(this.#folder, file), text);
    this.#writes.clear();
  }
}
