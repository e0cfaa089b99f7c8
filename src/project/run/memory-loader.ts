/**
 * Links ES modules that exist only in memory with the prebuilt runtime, and with whatever
 * the user's external routines import. Nothing is written, so nothing is left after Ctrl-C.
 */
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import vm from "node:vm";
import { transform } from "sucrase";
import { isFile } from "../host/files.js";
import { installedFile } from "../host/installation.js";
import { runtimeFolder } from "../output/names.js";
import { UsageError } from "../host/usage-error.js";

export const runtimeEntry = installedFile("dist/runtime/index.js");

const librarySpecifier = new RegExp(
  `(?:^epc/runtime|/${runtimeFolder})/(dialects/.+?)(?:\\.[jt]s)?$`,
);

export class MemoryLoader {
  /** TypeScript by absolute path. It hides what is on the disk. */
  readonly texts = new Map<string, string>();
  readonly #modules = new Map<string, vm.Module | Promise<vm.Module>>();

  async evaluate(file: string): Promise<vm.Module> {
    const module = await this.#load(file);
    if (module.status === "unlinked") {
      await module.link((specifier, { identifier }) =>
        this.#load(this.#resolve(specifier, identifier)),
      );
    }
    await module.evaluate();
    return module;
  }

  #resolve(specifier: string, from: string): string {
    if (isBuiltin(specifier)) return specifier;
    if (specifier === "epc/runtime" || specifier.includes(`/${runtimeFolder}/index.`)) {
      return runtimeEntry;
    }
    const library = librarySpecifier.exec(specifier)?.[1];
    if (library) return path.join(path.dirname(runtimeEntry), `${library}.js`);
    // Calls of native libraries use epc's own copy, so that the user need install nothing.
    if (specifier === "koffi") return createRequire(runtimeEntry).resolve(specifier);
    const file = path.resolve(path.dirname(from), specifier);
    const typed = file.replace(/\.js$/, ".ts");
    if (specifier.startsWith(".") && (this.texts.has(typed) || isFile(typed))) return typed;
    try {
      return specifier.startsWith(".") && isFile(file)
        ? file
        : createRequire(from).resolve(specifier);
    } catch {
      throw new UsageError(`cannot find '${specifier}', which '${from}' imports`);
    }
  }

  #load(file: string): vm.Module | Promise<vm.Module> {
    if (!this.#modules.has(file)) {
      const isOurs =
        this.texts.has(file) || file.endsWith(".ts") || file.startsWith(path.dirname(runtimeEntry));
      this.#modules.set(file, isOurs ? this.#compile(file) : wrapForeign(file));
    }
    return this.#modules.get(file)!;
  }

  #compile(file: string): vm.Module {
    const text = this.texts.get(file) ?? fs.readFileSync(file, "utf8");
    try {
      // Sucrase keeps every line where it is, which the positions of run-time errors rely on.
      const code = file.endsWith(".ts")
        ? transform(text, { transforms: ["typescript"], disableESTransforms: true }).code
        : text;
      return new vm.SourceTextModule(code, {
        identifier: file,
        initializeImportMeta: (meta) => void (meta.url = pathToFileURL(file).href),
        importModuleDynamically: (specifier) => this.evaluate(this.#resolve(specifier, file)),
      });
    } catch (error) {
      if (this.texts.has(file)) throw error;
      throw new UsageError(`cannot load '${file}': ${(error as Error).message}`);
    }
  }
}

/** A package, a module of Node's or a JavaScript file is loaded by Node itself. */
async function wrapForeign(file: string): Promise<vm.Module> {
  const namespace: Record<string, unknown> = await import(
    isBuiltin(file) ? file : pathToFileURL(file).href
  );
  return new vm.SyntheticModule(Object.keys(namespace), function () {
    for (const [name, value] of Object.entries(namespace)) this.setExport(name, value);
  });
}
