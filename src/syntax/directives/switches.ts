/** The compiler options that a source has set so far. Of these, only `{$I-}` changes the translation. */
import type { Diagnostic } from "../../source/diagnostic.js";
import type { Settings } from "../../source/settings.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import { ignoredDirective } from "../messages.js";
import { readSwitch, whyIgnored } from "./options.js";

export class Switches {
  readonly #settings: Settings;
  readonly #report: (problem: Diagnostic) => void;
  readonly #states: Map<string, boolean>;
  readonly #warned = new Set<string>();
  /** Where `{$I-}` and `{$I+}` take turns. */
  readonly #ioToggles: number[] = [];
  /** What each `{$endlocal}` of GNU Pascal goes back to. */
  readonly #outerIoChecks: boolean[] = [];

  constructor(settings: Settings, report: (problem: Diagnostic) => void) {
    this.#settings = settings;
    this.#report = report;
    this.#states = new Map([
      ["i", true],
      ["r", settings.checked],
      ["q", settings.checked],
    ]);
  }

  /** The option holds from `offset` in the spliced text. */
  set(option: string, span: Span, offset: number): void {
    const key = option.toLowerCase().replace(/^local\s+/, "");
    if (key.length < option.length) this.#outerIoChecks.push(this.#states.get("i")!);
    const restored = key === "endlocal" ? this.#outerIoChecks.pop() : undefined;
    const toggle = restored === undefined ? readSwitch(key) : { letter: "i", isOn: restored };
    if (toggle?.letter === "i") {
      if (toggle.isOn !== this.#states.get("i")) this.#ioToggles.push(offset);
    } else {
      const hint = whyIgnored(key, this.#settings);
      if (hint) this.ignore(span, option, hint);
    }
    if (toggle) this.#states.set(toggle.letter, toggle.isOn);
  }

  /** Warns of each option once. */
  ignore(span: Span, option: string, hint: string): void {
    if (this.#warned.has(option)) return;
    this.#warned.add(option);
    this.#report(ignoredDirective(span, option, hint));
  }

  /** For `{$ifopt}`. Undefined if the option is no switch. */
  test(option: string): boolean | undefined {
    const toggle = readSwitch(option.toLowerCase());
    return toggle && (this.#states.get(toggle.letter) ?? false) === toggle.isOn;
  }

  uncheckedIo(file: SourceFile): Span[] {
    const toggles = this.#ioToggles;
    return toggles.flatMap((start, i) =>
      i % 2 === 0 ? [{ file, start, end: toggles[i + 1] ?? file.text.length }] : [],
    );
  }
}
