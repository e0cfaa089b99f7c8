/** What translated programs import. Everything exported here is public, and must last. */
export * from "./arithmetic.js";
export {
  type ArrayOf,
  arrayOf,
  arrayView,
  copyArray,
  copyEach,
  type EnumArray,
  enumArray,
  filled,
  withElements,
} from "./arrays.js";
export * from "./checks/definedness.js";
export * from "./checks/lifetimes.js";
export * from "./checks/ranges.js";
export * from "./complex.js";
export * from "./control.js";
export { PascalError } from "./error.js";
export { exact } from "./exact.js";
export * from "./io/index.js";
export * from "./loading.js";
export * from "./ordinals.js";
export type { Protected } from "./protected.js";
export * from "./references.js";
export * from "./schemata.js";
export * from "./set.js";
export * from "./shared-record.js";
export * from "./string-refs.js";
export * from "./strings.js";
export { notTranslated } from "./stubs.js";
