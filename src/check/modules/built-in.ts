/** The modules that come with a dialect. No unit lists one among its imports: it is never translated. */
import type { BuiltInModule } from "../../language/definition.js";
import type { Dialect } from "../../language/dialect.js";
import type { Settings } from "../../source/settings.js";
import { SourceFile } from "../../source/source-file.js";
import { parsePascalHeadings } from "../../syntax/outline.js";
import type { Component } from "./components.js";

export function parseBuiltIn({ heading, module }: BuiltInModule, settings: Settings): Component {
  const parsed = parsePascalHeadings(new SourceFile(`<${module}>`, heading), settings);
  if (!parsed) throw new Error(`the heading of the built-in module ${module} does not parse`);
  return { parsed, node: parsed.components[0], position: 0 };
}

/** For a routine that a built-in module of this dialect, or else of another, declares. */
export function builtInUnitHint(key: string, dialect: Dialect): string | undefined {
  if (!/^\w+$/.test(key)) return undefined;
  const declaration = new RegExp(`\\b(?:procedure|function) ${key}\\b`, "i");
  for (const each of [dialect, ...dialect.alternatives]) {
    const found = [...each.modules.values()].find(({ heading }) => declaration.test(heading));
    if (!found) continue;
    const unit = /module (\w+)/i.exec(found.heading)?.[1];
    return each === dialect
      ? `It is in ${unit}, which this file does not use or import.`
      : `It is in ${unit}, which comes with ${each.title}. ${each.advice}`;
  }
  return undefined;
}
