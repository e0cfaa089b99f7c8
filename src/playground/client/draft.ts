/** What the user last had in the editor, kept in the browser so that a reload loses nothing. */
import type { Request } from "../messages.js";

/** The number is the version of the format. */
const key = "epc-playground-1";

export function loadDraft(): Request | undefined {
  try {
    const { source, dialect, checked, restyles } = JSON.parse(
      localStorage.getItem(key) ?? "",
    ) as Request;
    if (typeof source === "string")
      return {
        source,
        dialect: String(dialect),
        checked: checked === true,
        restyles: restyles === true,
      };
  } catch {
    // There is none, or the browser keeps no storage.
  }
  return undefined;
}

export function saveDraft(draft: Request): void {
  try {
    localStorage.setItem(key, JSON.stringify(draft));
  } catch {
    // The playground works without it.
  }
}
