/** A module that ends with a semicolon in place of its period. */
import { defineWarning } from "../../source/diagnostic.js";
import type * as ast from "../../syntax/ast.js";
import { moduleDeclaration } from "../../syntax/build/components.js";
import type { Build } from "../../syntax/extension-points.js";

const endsInSemicolon = defineWarning("W1080", "6.13", (name: string) => ({
  message: `module '${name}' ends with ';' instead of '.'`,
}));

export const moduleWithSemicolon: Build<ast.ProgramComponent> = (reader, node) => {
  const module = moduleDeclaration(reader, reader.tree.firstChild(node));
  const { file, end } = reader.span(node);
  reader.report(endsInSemicolon({ file, start: end - 1, end }, module.name.text));
  return module;
};
