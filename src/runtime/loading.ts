/** What a module works out while it is loaded, before any statement of the program runs. */
import { finalize, initialize } from "./io/index.js";

/** The value, found as a part of the program: an error or `halt` on the way ends it as usual. */
export function onLoad<T>(evaluate: () => T): T {
  let value: T | undefined;
  initialize(() => (value = evaluate()));
  return value as T;
}

interface ModuleParts {
  /** `to begin do`. */
  readonly initialize?: () => void;
  /** `to end do`. */
  readonly finalize?: () => void;
  /** The modules whose variables it starts with, and which must therefore start before it. */
  readonly after?: readonly string[];
}

/** Modules that import each other. What one needs of another waits until all have been loaded. */
interface ImportCycle {
  /** Puts off the making of a value. Lower steps run first. */
  defer(step: number, make: () => void): void;
  /** Ends the loading of a module. After the last one, the values are made and the modules start. */
  loaded(module: string, parts?: ModuleParts): void;
}

const loadingCycles = new Map<string, ImportCycle>();

/** Gives the same object to each of the modules. */
export function importCycle(...modules: string[]): ImportCycle {
  const key = modules.join();
  const deferred: { step: number; make: () => void }[] = [];
  const waiting: { module: string; parts: ModuleParts }[] = [];
  const start = (module: string): void => {
    const index = waiting.findIndex((each) => each.module === module);
    for (const { parts } of index < 0 ? [] : waiting.splice(index, 1)) {
      parts.after?.forEach(start);
      if (parts.initialize) initialize(parts.initialize);
      if (parts.finalize) finalize(parts.finalize);
    }
  };
  const cycle = loadingCycles.get(key) ?? {
    defer: (step, make) => void deferred.push({ step, make }),
    loaded(module, parts = {}) {
      if (waiting.push({ module, parts }) < modules.length) return;
      loadingCycles.delete(key);
      for (const { make } of deferred.sort((a, b) => a.step - b.step)) initialize(make);
      for (const each of [...waiting]) start(each.module);
    },
  };
  loadingCycles.set(key, cycle);
  return cycle;
}
