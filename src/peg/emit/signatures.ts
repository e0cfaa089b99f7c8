/** The typed face of a generated module: `createParser`, and what it must be given. */
import type { Plan } from "../compile/plan.js";
import {
  markSites,
  type MarkSite,
  type PartShape,
  Results,
  type Site,
} from "../compile/results.js";

export interface BindingNames {
  readonly actions: readonly string[];
  readonly parsers: readonly string[];
  readonly builders?: readonly string[];
}

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];
const unionOf = (types: readonly string[]): string => unique(types).join(" | ") || "never";
const listOf = (type: string): string => (type.includes(" ") ? `(${type})[]` : `${type}[]`);
const namesOf = (names: readonly string[]): string => unionOf(names.map((name) => `"${name}"`));
const members = (lines: readonly string[]): string =>
  `{\n${lines.map((line) => `\t${line};\n`).join("")}}`;

/** The types that the code of `writeCreateParser` may need from the support module. */
export const signatureTypes = [
  "Bindings",
  "ParseNode",
  "Parser",
  "TypedParser",
  "UserParser",
  "ValueAction",
];

export function writeCreateParser(plan: Plan, names: BindingNames, start: string): string {
  return names.builders ? withBuilders(plan, names, start) : withoutBuilders(names);
}

/** Each kind of function that the grammar names, with its type. */
function namedKinds({ actions, parsers }: BindingNames): [string, string, string][] {
  const kinds = [
    ["actions", actions, "$ValueAction<Value>"],
    ["parsers", parsers, "$UserParser<Value>"],
  ] as const;
  return kinds.flatMap(([kind, names, type]) =>
    names.length === 0 ? [] : [[kind, namesOf(names), type] as [string, string, string]],
  );
}

/** Callers may pass spare functions, or a table of any names. Only a misspelling fits neither form. */
function withoutBuilders(names: BindingNames): string {
  const kinds = namedKinds(names);
  const heading = (parameter: string): string =>
    `export function createParser<Value = unknown>(${parameter}): $Parser<Value>`;
  const complete = kinds.map(([kind, keys, type]) => `${kind}: Record<${keys}, ${type}>`);
  const known = kinds.map(([kind, keys, type]) => `${kind}?: Partial<Record<${keys}, ${type}>>`);
  const others = `Omit<$Bindings<Value>, ${namesOf(kinds.map(([kind]) => kind))}>`;
  const overloads = [
    `${heading(`bindings: $Bindings<Value> & ${members(complete)}`)};\n`,
    `${heading(`bindings?: ${others} & ${members(known)}`)};\n`,
  ];
  return `${kinds.length === 0 ? "" : overloads.join("")}${heading("bindings: $Bindings<Value> = {}")} {
\treturn $defineParser($grammar, bindings);
}`;
}

function withBuilders(plan: Plan, names: BindingNames, start: string): string {
  const types = new ResultTypes(plan);
  const sites = markSites(plan.rules).filter(({ mark }) => mark.kind === "build");
  const builders = (names.builders ?? []).map((name) => {
    const own = sites.filter(({ mark }) => mark.name === name);
    const parts = unionOf(own.map((site) => types.parts(site, own)));
    const result = rulesOf(own).map(declared).join(" & ");
    return `"${name}": (parts: ${parts}, node: $ParseNode) => ${result}`;
  });
  const results = plan.entries.map(([id, owner]) => {
    return `"${plan.names[id][1]}": ${types.result({ item: plan.rules[owner].body, owner })}`;
  });
  const bindings = [
    "builders: Builders<Types, Value>",
    ...namedKinds(names).map(([kind, keys, type]) => `${kind}: Record<${keys}, ${type}>`),
  ];
  const parser = `$TypedParser<Results<Types, Value>, ${
    plan.entries.some(([id]) => plan.names[id][1] === start) ? `"${start}"` : "never"
  }>`;
  const generics = "<Types extends RuleTypes = RuleTypes, Value = never>";
  return `/** The rules that have builders. Give \`createParser\` the type that each one builds. */
export interface RuleTypes ${members(rulesOf(sites).map((rule) => `"${rule}": unknown`))}

/** \`Value\` is what actions and user-defined parsers attach. */
export interface Builders${generics} ${members(builders)}

/** What a parse gives, for each rule that it can start with. */
export interface Results${generics} ${members(results)}

export function createParser${generics}(bindings: ${members(bindings)}): ${parser} {
\treturn $defineParser($grammar, bindings as unknown as $Bindings) as unknown as ${parser};
}`;
}

/** For the builders that a header declares: each rule's type is what its own builders return. */
export function writeTypeArguments({ rules }: Plan): string {
  const sites = markSites(rules);
  const types = rulesOf(sites).map((rule) => {
    const own = sites.filter(({ mark }) => mark.kind === "build" && mark.rule === rule);
    return `"${rule}": ${unionOf(own.map(({ mark }) => `ReturnType<typeof ${mark.name}>`))}`;
  });
  return types.length === 0 ? "" : `<${members(types)}>`;
}

function rulesOf(sites: readonly MarkSite[]): string[] {
  return unique(sites.flatMap(({ mark }) => (mark.kind === "build" ? mark.rule : [])));
}

function declared(rule: string): string {
  return `Types["${rule}"]`;
}

class ResultTypes {
  private readonly results: Results;

  constructor({ facts }: Plan) {
    this.results = new Results(facts);
  }

  result(site: Site): string {
    const { list, rules, text, attached } = this.results.resultOf(site);
    const built = rules.map(declared);
    if (list) return listOf(unionOf(built));
    return unionOf([...built, ...(text ? ["string"] : []), ...(attached ? ["Value"] : [])]);
  }

  /** The parts that only a builder's other alternatives have are listed too, so that it can name them. */
  parts(site: Site, alternatives: readonly Site[]): string {
    const own = this.results.partsOf(site);
    const absent = unique(alternatives.flatMap((each) => this.results.partsOf(each)).map(nameOf))
      .filter((name) => !own.map(nameOf).includes(name))
      .map((name) => `${name}?: undefined`);
    const present = own.map(({ name, list, optional, sites }) => {
      const type = unionOf(sites.map((each) => this.result(each)));
      return `${name}${optional ? "?" : ""}: ${list ? listOf(type) : type}`;
    });
    const all = [...present, ...absent];
    return all.length === 0 ? "object" : `{ ${all.join("; ")} }`;
  }
}

function nameOf({ name }: PartShape): string {
  return name;
}
