import type { FileFacts } from "./host.js";

/** The required record type of `bind` and `binding`, with GNU Pascal's further fields. */
export class BindingType implements FileFacts {
  name = "";
  bound = false;
  existing = false;
  directory = false;
  readable = false;
  writable = false;
  /** Asks `bind` to succeed even if the file can be neither read nor written. */
  force = false;

  assign(from: BindingType): this {
    return Object.assign(this, from);
  }

  clone(): BindingType {
    return new BindingType().assign(this);
  }
}
