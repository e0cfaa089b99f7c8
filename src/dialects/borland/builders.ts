/** What the rules of grammar/dialects/borland.peg become, and what the report calls them. */
import type * as ast from "../../syntax/ast.js";
import type { Build, Builders, Forms } from "../../syntax/extension-points.js";
import { addUnit, addUses, unitDeclaration, usesClause } from "./units.js";

/** For a form that the checker refuses. `what` completes "… cannot be translated". */
export function unsupported(what: string): Build<ast.Unsupported> {
  return (reader, node) => ({ kind: "unsupported", ...reader.span(node), what });
}

const nothing = (): [] => [];

export const borlandBuilders: Builders = {
  components: { UnitDeclaration: unitDeclaration },
  imports: { UsesClause: usesClause },
  declarations: {
    UnitStatements: nothing,
    InterruptDirective: (reader, node) => [unsupported("an interrupt routine")(reader, node)],
  },
  statements: {
    AssemblerStatement: unsupported("assembler"),
    InlineCode: unsupported("inline machine code"),
  },
  landmarks: {
    unit: { rule: "UnitStart", addTo: addUnit },
    uses: { rule: "UsesClause", addTo: addUses },
  },
};

export const borlandForms: Forms = {
  UnitStart: "unit",
  UsesClause: "'uses'",
};
