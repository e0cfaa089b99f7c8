/**
 * The outputs as epc wrote them, which a merge needs as the common ancestor of an edited file and
 * a new translation. An edited file still holds the checksum of its ancestor, so that is the key.
 *
 * Format 1: `.epc-base/CHECKSUM.gz`. They are compressed so that a search of the project skips them.
 */
import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { isFile, writeAtomically } from "../../host/files.js";
import { accessing } from "../../host/usage-error.js";
import { isUnedited, stampOf } from "../../output/stamp.js";

export const basesFolder = ".epc-base";
const baseName = /^([0-9a-f]{16})\.gz$/;

export function isBase(text: string, stamp: string | undefined): boolean {
  return stampOf(text) === stamp && isUnedited(text);
}

export class Bases {
  readonly #folder: string;

  constructor(outDir: string) {
    this.#folder = path.join(outDir, basesFolder);
  }

  #fileOf(stamp: string): string {
    return path.join(this.#folder, `${stamp}.gz`);
  }

  has(stamp: string): boolean {
    return isFile(this.#fileOf(stamp));
  }

  /** None if it is missing or damaged. */
  read(stamp: string | undefined): Buffer | undefined {
    if (stamp === undefined || !baseName.test(`${stamp}.gz`)) return undefined;
    try {
      const bytes = gunzipSync(fs.readFileSync(this.#fileOf(stamp)));
      return isBase(bytes.toString(), stamp) ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  add(stamp: string, text: string): void {
    if (!this.has(stamp)) writeAtomically(this.#fileOf(stamp), gzipSync(text, { level: 1 }));
  }

  keepOnly(stamps: ReadonlySet<string | undefined>): void {
    if (!fs.existsSync(this.#folder)) return;
    accessing("tidy", this.#folder, () => {
      for (const name of fs.readdirSync(this.#folder)) {
        const stamp = baseName.exec(name)?.[1];
        if (stamp !== undefined && !stamps.has(stamp)) fs.rmSync(this.#fileOf(stamp));
      }
    });
  }
}
