/** Brings the output folder up to date. What the user edited is merged or kept, and never lost. */
import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import {
  isBeingWritten,
  isFile,
  isSameFile,
  readTextIfPresent,
  temporarySuffix,
  writeAtomically,
} from "../host/files.js";
import { accessing } from "../host/usage-error.js";
import { isUsersWork, standingOf, type Standing } from "../output/guard.js";
import { stampOf } from "../output/stamp.js";
import { Bases } from "./merge/bases.js";
import { companionsOf, holdsWork, mergeInto } from "./merge/companions.js";
import type { WrittenFile } from "./outcome.js";

/** A file that was left as the user had it. */
export interface KeptFile {
  readonly path: string;
  /** "edited": its translation has not changed since. "obsolete": it has no source any more. */
  readonly reason: "edited" | "conflicting" | "foreign" | "obsolete";
  /** Where the text that would have replaced it was put. */
  readonly proposal?: string;
  /** Where the two were merged, with their conflicts marked. */
  readonly merge?: string;
  /** Whether the project now lacks a translation that it should have. */
  readonly isBlocking: boolean;
}

const mergeableKinds: readonly WrittenFile["kind"][] = [
  "module",
  "externals",
  "runtime",
  "project",
];

export class OutputFolder {
  readonly kept: KeptFile[] = [];
  /** Edited files that took in a new translation. They are among the `kept` too, as "edited". */
  readonly merged: string[] = [];
  readonly #folder: string;
  readonly #force: boolean;
  readonly #bases: Bases;
  /** The stamps of the texts that a later merge may start from. */
  readonly #ancestors = new Set<string | undefined>();
  readonly #standings = new Map<string, Standing>();
  readonly #pending: { file: WrittenFile; text: string | undefined }[] = [];
  readonly #wanted = new Set<string>();

  constructor(folder: string, force: boolean) {
    this.#folder = folder;
    this.#force = force;
    this.#bases = new Bases(folder);
  }

  #at(file: string): string {
    return path.join(this.#folder, file);
  }

  /** Externals belong to the user once edited, even against `--force`. */
  #isForced({ kind }: WrittenFile): boolean {
    return this.#force && kind !== "externals";
  }

  /** Whether the file needs no new text. */
  holds(file: WrittenFile): boolean {
    const { path, kind, stamp } = file;
    const key = `${stamp} ${path}`;
    const standing = this.#standings.get(key) ?? standingOf(this.#at(path), stamp);
    this.#standings.set(key, standing);
    if (kind === "externals" && standing === "foreign") return true;
    const isKept = standing === "current" || (standing === "edited" && !this.#isForced(file));
    return isKept && (!mergeableKinds.includes(kind) || this.#bases.has(stamp));
  }

  /** Plans for a file to be there. Its text may be left out if the folder `holds` it. */
  want(file: WrittenFile, text: string | undefined): void {
    this.#wanted.add(file.path);
    this.#pending.push({ file, text });
  }

  /** Each file is judged just before it is written, since the user may be at work meanwhile. */
  write(): void {
    for (const { file, text } of this.#pending.splice(0)) {
      if (mergeableKinds.includes(file.kind)) {
        // The ancestor comes first, so that no file can be edited before it is stored.
        if (text !== undefined) this.#bases.add(file.stamp, text);
        this.#ancestors.add(file.stamp);
      }
      const known = text === undefined && this.#standings.get(`${file.stamp} ${file.path}`);
      const standing = known || standingOf(this.#at(file.path), file.stamp);
      const outcome = text === undefined ? standing : this.#bringUpToDate(file, text, standing);
      if (outcome === "conflicting" || outcome === "foreign") this.#noteAncestor(file.path);
      else this.#removeCompanions(file.path);
      if (outcome === "edited" && (file.kind !== "externals" || standing !== outcome)) {
        this.kept.push({ path: file.path, reason: outcome, isBlocking: false });
      }
    }
  }

  /** Gives the file's standing afterwards. */
  #bringUpToDate(file: WrittenFile, text: string, standing: Standing): Standing {
    const target = this.#at(file.path);
    if (standing === "current") return standing;
    if (standing === "replaceable" || this.#isForced(file)) {
      writeAtomically(target, text);
      return "current";
    }
    if (standing === "edited") return standing;
    const canMerge = standing === "conflicting" && mergeableKinds.includes(file.kind);
    const merge = canMerge ? mergeInto(target, text, this.#bases) : "impossible";
    if (merge === "clean") {
      this.merged.push(file.path);
      return "edited";
    }
    if (file.kind === "externals" && merge === "impossible") return standing;

    const companions = companionsOf(file.path);
    if (standingOf(this.#at(companions.proposal), file.stamp) === "replaceable") {
      writeAtomically(this.#at(companions.proposal), text);
    }
    this.kept.push({
      path: file.path,
      reason: standing,
      proposal: companions.proposal,
      merge: merge === "conflict" ? companions.merge : undefined,
      isBlocking: file.kind === "module" || file.kind === "runtime",
    });
    return standing;
  }

  /** The user may yet put one of the file's companions in its place. */
  #noteAncestor(file: string): void {
    const { proposal, merge } = companionsOf(file);
    for (const each of [file, proposal, merge].map((name) => this.#at(name)).filter(isFile)) {
      this.#ancestors.add(stampOf(readTextIfPresent(each) ?? ""));
    }
  }

  #removeCompanions(file: string): void {
    for (const companion of Object.values(companionsOf(file))) {
      if (!isFile(this.#at(companion))) continue;
      if (holdsWork(this.#at(companion), this.#at(file))) {
        this.kept.push({ path: companion, reason: "obsolete", isBlocking: false });
        this.#noteAncestor(companion);
      } else this.#remove(companion);
    }
  }

  removeUnlessEdited(file: string): void {
    this.#removeCompanions(file);
    if (!isUsersWork(standingOf(this.#at(file), undefined))) this.#remove(file);
  }

  /** Must come last, when no edited file can need them any more. */
  removeUnusedBases(): void {
    this.#bases.keepOnly(this.#ancestors);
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
    // Manifests of the first release list the proposals too.
    const proposals = new Set(earlier.map((file) => companionsOf(file).proposal));
    for (const file of earlier.filter((each) => !this.#wanted.has(each) && !proposals.has(each))) {
      // Where letter case is ignored, an output that only changed its case is still the same file.
      const namesake = byLowerCase.get(file.toLowerCase());
      if (namesake !== undefined && isSameFile(this.#at(file), this.#at(namesake))) {
        this.#respell(file, namesake);
        continue;
      }
      this.#removeCompanions(file);
      if (isUsersWork(standingOf(this.#at(file), undefined))) {
        this.kept.push({ path: file, reason: "obsolete", isBlocking: false });
        this.#wanted.add(file);
        this.#noteAncestor(file);
      } else this.#remove(file);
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
}
