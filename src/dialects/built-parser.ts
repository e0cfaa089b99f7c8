/** A parser is half a megabyte of code, so each dialect's is a file of its own in dist/parsers. */
import { createRequire } from "node:module";
import type { ParserFactory } from "../syntax/extension-points.js";

/** Gives a function that loads the parser of grammar/dialects/NAME.peg. */
export function builtParser(name: string): () => ParserFactory {
  return () => {
    // The bundle of the command line supplies a `require` that keeps a code cache.
    const load = (import.meta as { require?: NodeJS.Require }).require;
    const module: { createParser: ParserFactory } = (load ?? createRequire(import.meta.url))(
      `#parsers/${name}`,
    );
    return module.createParser;
  };
}
