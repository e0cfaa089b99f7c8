/** The names that programs for DOS give their files, on a host that spells them otherwise. */
import { environment } from "./environment.js";
import { IoError } from "./io-error.js";

/** Takes `\` for `/`, and ignores letter case wherever nothing has the very name. */
export function hostName(name: string): string {
  if (!environment.dosFiles || name === "" || exists(name)) return name;
  let folder = "";
  for (const part of name.split(/[\\/]/)) {
    const found = part === "" || exists(folder + part) ? part : namesake(folder, part);
    folder += `${found}/`;
  }
  return folder.slice(0, -1);
}

function exists(path: string): boolean {
  const { existing, directory } = environment.host.inspect(path);
  return existing || directory;
}

function namesake(folder: string, name: string): string {
  try {
    const entries = environment.host.folders?.entries(folder || ".") ?? [];
    return entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase())?.name ?? name;
  } catch (error) {
    // Whoever uses the name will report the missing folder.
    if (error instanceof IoError) return name;
    throw error;
  }
}
