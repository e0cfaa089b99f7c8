/** What `epc explain` says of one code. */
import type { LanguageOptions } from "../project/options/options.js";

export interface Explanation {
  /** The rule, and how to keep it. */
  readonly text: string;
  /**
   * Two programs in one text: «a|b» is `a` in the wrong one, and `b` in the mended one. Absent only
   * if the fault is in a file's bytes or its size, which a listing cannot show.
   */
  readonly example?: string;
  /** Other files, in the same form. */
  readonly files?: Readonly<Record<string, string>>;
  readonly options?: Pick<LanguageOptions, "dialect" | "std" | "dataEncoding">;
}

export type Explanations = Readonly<Record<string, Explanation>>;

/** For what the default dialect accepts. */
export const strictly = { std: "iso10206" } as const;

/** A program with these lines of declarations and statements. */
export function program(declarations: string, statements = ""): string {
  const body = statements.replace(/^(?=.)/gm, "  ");
  return ["program example(input, output);", declarations, "begin", body, "end."]
    .filter((part) => part !== "")
    .join("\n");
}

/** The text of each file by its name, with `main` for the example itself. */
export function versionsOf(
  { example, files }: Explanation,
  main: string,
): Record<"wrong" | "mended", Record<string, string>> | undefined {
  if (example === undefined) return undefined;
  const version = (choice: string): Record<string, string> =>
    Object.fromEntries(
      Object.entries({ [main]: example, ...files }).map(([name, text]) => [
        name,
        `${text.replace(/«([^|»]*)\|([^»]*)»/g, choice).replace(/^ *\n/gm, "")}\n`,
      ]),
    );
  return { wrong: version("$1"), mended: version("$2") };
}
