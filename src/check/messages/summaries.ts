/** What a name stands for, much as its declaration would say it, and where that declaration is. */
import type { Span } from "../../source/source-file.js";
import type { ConstantSymbol, Parameter, RoutineSymbol } from "../model/symbols.js";
import type { NameOccurrence } from "../results.js";
import { describeMeaning, describeOrdinal, describeType, describeUse } from "./describe.js";

export interface Summary {
  readonly text: string;
  /** Undefined for a predefined name. */
  readonly declared: Span | undefined;
}

const LONGEST_VALUE = 60;

export function summarise({ span, meaning }: NameOccurrence): Summary | undefined {
  const spelling = span.file.text.slice(span.start, span.end);
  switch (meaning.kind) {
    case "constant": {
      const text = `const ${meaning.name}: ${describeType(meaning.type)}${valueOf(meaning)}`;
      return { text, declared: meaning.span };
    }
    case "type": {
      const { name, denoter, span: declared } = meaning;
      if (!declared) return { text: `type ${name}`, declared };
      const other = denoter.typeName?.name ?? denoter.type.name;
      const structure =
        other && other !== name ? other : describeType({ ...denoter.type, name: "" });
      return { text: `type ${name} = ${structure}`, declared };
    }
    case "schema": {
      const discriminants = meaning.discriminants.map((it) => `${it.name}: ${describeUse(it)}`);
      return { text: `type ${meaning.name}(${discriminants.join("; ")})`, declared: meaning.span };
    }
    case "variable": {
      const words = {
        valueParameter: "parameter",
        varParameter: "var parameter",
        result: "result",
      };
      const word = meaning.role in words ? words[meaning.role as keyof typeof words] : "var";
      return { text: `${word} ${meaning.name}: ${describeUse(meaning)}`, declared: meaning.span };
    }
    case "routine":
      return { text: headingOf(meaning), declared: meaning.span };
    case "discriminant":
    case "bound": {
      const text = `${meaning.kind} ${meaning.name}: ${describeType(meaning.type)}`;
      return { text, declared: meaning.span };
    }
    case "member":
    case "withField": {
      const { field } = meaning;
      return { text: `field ${field.name}: ${describeUse(field)}`, declared: field.span };
    }
    case "withDiscriminant":
      return summarise({ span, meaning: meaning.discriminant });
    case "protected":
      return summarise({ span, meaning: meaning.symbol });
    case "field":
    case "ambiguous":
    case "error":
      return undefined;
    default:
      return {
        text: `${spelling.toLowerCase()}: ${describeMeaning(meaning)}`,
        declared: undefined,
      };
  }
}

function valueOf({ value, type, definition }: ConstantSymbol): string {
  if (type.kind === "enumeration" && !definition) return "";
  if (typeof value === "number") return ` = ${describeOrdinal(value, type)}`;
  const isShort = typeof value === "string" && value.length <= LONGEST_VALUE;
  return isShort ? ` = '${value.replaceAll("'", "''")}'` : "";
}

function headingOf({ name, parameters, result }: RoutineSymbol): string {
  const list = parameters.length > 0 ? `(${parameters.map(parameterOf).join("; ")})` : "";
  return result ? `function ${name}${list}: ${describeUse(result)}` : `procedure ${name}${list}`;
}

function parameterOf(parameter: Parameter): string {
  if (parameter.kind === "routine") return headingOf(parameter);
  const prefix = parameter.role === "varParameter" ? "var " : "";
  return `${prefix}${parameter.name}: ${describeUse(parameter)}`;
}
