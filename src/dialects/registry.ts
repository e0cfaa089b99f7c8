/** The dialects that a user can choose. */
import type { DialectDefinition } from "../language/definition.js";
import { Dialect } from "../language/dialect.js";
import { common } from "./common/index.js";
import { iso10206, iso7185 } from "./iso/index.js";
import { gnu } from "./gnu/index.js";
import { turbo } from "./turbo/index.js";
import { prospero } from "./prospero/index.js";

/** The values of `--std`. */
const standards = { iso7185, iso10206 };

/** The values of `--dialect`. A message recommends the first that has what a program needs. */
const dialects = {
  common,
  turbo,
  prospero,
  gnu,
};

export type Standard = keyof typeof standards;
export type DialectName = keyof typeof dialects;

export const standardNames = Object.keys(standards) as Standard[];
export const dialectNames = Object.keys(dialects) as DialectName[];

const definitions: Record<Standard | DialectName, DialectDefinition> = {
  ...standards,
  ...dialects,
};
const made = new Map<string, Dialect>();

/** It is put together on first use, and its parser is loaded when it first parses. */
export function dialectNamed(name: Standard | DialectName): Dialect {
  let dialect = made.get(name);
  if (!dialect) made.set(name, (dialect = new Dialect(definitions[name], catalogue)));
  return dialect;
}

function* catalogue(): Iterable<Dialect> {
  for (const name of [...standardNames, ...dialectNames]) yield dialectNamed(name);
}
