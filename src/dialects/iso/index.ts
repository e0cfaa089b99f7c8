/** The two standards. They read with the common grammar, so that what they refuse can be named. */
import { MAXCHAR, MAXINT } from "../../check/model/queries.js";
import { constant, specialRoutines, typeNames } from "../../check/required/predefined.js";
import * as types from "../../check/required/types.js";
import type { DialectDefinition } from "../../language/definition.js";
import { extendedPascalFeatures } from "../../language/features.js";
import { createParser } from "../../syntax/generated/parser.js";
import { classicRoutines } from "./classic-routines.js";
import { extendedRoutines } from "./extended-routines.js";
import { classicWords, commonLexicalRules, extendedWords } from "./lexical-rules.js";

export const iso7185: DialectDefinition = {
  title: "ISO 7185",
  isStandard: true,
  parser: () => createParser,
  lexical: commonLexicalRules,
  library: {
    ...typeNames(types.integerType, "integer"),
    ...typeNames(types.realType, "real"),
    ...typeNames(types.booleanType, "Boolean"),
    ...typeNames(types.charType, "char"),
    ...typeNames(types.textType, "text"),
    ...constant("false", types.booleanType, 0),
    ...constant("true", types.booleanType, 1),
    ...constant("maxint", types.integerType, MAXINT),
    ...classicRoutines,
    ...specialRoutines("read", "readln", "write", "writeln", "new", "dispose"),
  },
};

export const iso10206: DialectDefinition = {
  title: "ISO 10206",
  advice: "This is Extended Pascal: use --std iso10206, or leave out --std.",
  parent: iso7185,
  isStandard: true,
  features: extendedPascalFeatures,
  lexical: { reservedWords: [...classicWords, ...extendedWords] },
  library: {
    ...typeNames(types.complexType, "complex"),
    ...typeNames(types.bindingType, "BindingType"),
    ...typeNames(types.timeStampType, "TimeStamp"),
    string: types.stringSchema,
    ...constant("maxchar", types.charType, MAXCHAR),
    ...constant("maxreal", types.realType, Number.MAX_VALUE),
    ...constant("minreal", types.realType, 2 ** -1022),
    ...constant("epsreal", types.realType, Number.EPSILON),
    ...extendedRoutines,
    ...specialRoutines("readstr", "writestr"),
  },
};
