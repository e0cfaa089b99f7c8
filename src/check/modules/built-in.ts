/** The modules that come with a dialect. No unit lists one among its imports: it is never translated. */
import type { BuiltInModule } from "../../language/definition.js";
import type { Settings } from "../../source/settings.js";
import { SourceFile } from "../../source/source-file.js";
import { parsePascalHeadings } from "../../syntax/outline.js";
import type { Component } from "./components.js";

export function parseBuiltIn({ heading, module }: BuiltInModule, settings: Settings): Component {
  const parsed = parsePascalHeadings(new SourceFile(`<${module}>`, heading), settings);
  if (!parsed) throw new Error(`the heading of the built-in module ${module} does not parse`);
  return { parsed, node: parsed.components[0], position: 0 };
}
