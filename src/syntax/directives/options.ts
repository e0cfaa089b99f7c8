/** Directives that set compiler options, and why epc does not follow them. */
import type { Settings } from "../../source/settings.js";

/** Long names of the one-letter switches. */
const switchLetters = new Map([
  ["iochecks", "i"],
  ["io-checking", "i"],
  ["rangechecks", "r"],
  ["range-checking", "r"],
  ["overflowchecks", "q"],
  ["booleval", "b"],
  ["assertions", "c"],
]);

interface Switch {
  readonly letter: string;
  readonly isOn: boolean;
}

/** Reads `R+`, `rangechecks on` and `no-range-checking`, in lower case. */
export function readSwitch(option: string): Switch | undefined {
  const match = /^(no-)?([a-z]|[a-z][a-z-]+[a-z])\s*(\+|-|\bon|\boff)?$/.exec(option);
  if (!match) return undefined;
  const [, negation, name, state] = match;
  const letter = name.length === 1 && state ? name : switchLetters.get(name);
  if (letter === undefined) return undefined;
  return { letter, isOn: !negation && state !== "-" && state !== "off" };
}

/** These concern messages, listings, debugging, memory and code generation, or say what holds anyway. */
const harmlessSwitches = "defglnoswy";
const harmlessOptions =
  /^(w\s|m\s+\d|warn|hints?\b|notes?\b|info\b|message\b|(end)?region\b|endlocal$|apptype\b|optimization\b|inline\b|smartlink\b|goto\s+on$|(disable-)?debug-?info\b|mode\s+(iso|extendedpascal)$|(extended|classic|standard)-pascal$|mixed-comments$|no-exact-compare-strings$)/;

/** What to tell the user about an option that is not followed; undefined if it changes nothing. */
export function whyIgnored(option: string, settings: Settings): string | undefined {
  if (settings.dialect.allows("strings that are compared without padding")) {
    if (/^(gnu-pascal|exact-compare-strings)$/.test(option)) return undefined;
    if (/^((extended|classic|standard)-pascal|no-exact-compare-strings)$/.test(option))
      return "This dialect compares strings without padding the shorter. The default one pads it.";
  }
  if (settings.dialect.heldDirectives?.test(option) && !(settings.checked && option === "q-"))
    return undefined;
  const toggle = readSwitch(option);
  if (toggle ? harmlessSwitches.includes(toggle.letter) : harmlessOptions.test(option)) {
    return undefined;
  }
  if (toggle?.letter === "q" && !toggle.isOn) {
    if (settings.overflow === "wrap") return undefined;
    return "If the program relies on integers wrapping around, translate with --overflow wrap.";
  }
  if (toggle?.letter === "r" || toggle?.letter === "q") {
    if (toggle.isOn === settings.checked) return undefined;
    return "Run-time checks are on with --checked and off without it, for the whole program.";
  }
  if (toggle?.letter === "b") {
    return "Use and_then and or_else where it matters whether the second operand is evaluated.";
  }
  if (toggle?.letter === "a" || /^(pack|align|minenumsize|maximum-field)/.test(option)) {
    return "The layout of data in typed files is set in the configuration file.";
  }
  return "Check that the program does not depend on it.";
}
