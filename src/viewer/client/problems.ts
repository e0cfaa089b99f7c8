/** The strip that lists errors and warnings. */
import { counted } from "../../source/counts.js";
import type { Problem } from "../page-data.js";
import { button, byId, element } from "./dom.js";
import type { Lines } from "./lines.js";

export function listProblems(
  problems: readonly Problem[],
  lines: Lines,
  onPick: (problem: Problem) => void,
): void {
  const strip = byId("problem-strip");
  const counts = (["error", "warning"] as const).flatMap((severity) => {
    const { length } = problems.filter((problem) => problem.severity === severity);
    return length === 0 ? [] : counted(length, severity);
  });
  strip.hidden = problems.length === 0;
  strip.classList.toggle("has-errors", problems.some(isError));
  byId("problem-count").textContent = counts.join(", ");
  byId("problems").replaceChildren(
    ...problems.map((problem) => {
      const { severity, start, message, code, hint } = problem;
      const text = element("span", "", element("span", "message", message));
      if (code) text.append(" ", element("span", "position", code));
      if (hint) text.append(element("span", "hint", hint));
      const position = element("span", "position", lines.position(start));
      return element(
        "li",
        `is-${severity}`,
        button("", () => onPick(problem), position, text),
      );
    }),
  );
}

export function isError({ severity }: Problem): boolean {
  return severity === "error";
}
