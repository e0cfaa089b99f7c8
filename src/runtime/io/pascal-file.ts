/** What text files and typed files share: the link between a variable and an external file. */
import { fail } from "../error.js";
import { BindingType } from "./binding.js";
import { hostName } from "./dos-names.js";
import { environment } from "./environment.js";
import { hasUnreadFailure, IoError, ioCodes, unreadFailure } from "./io-error.js";

export abstract class PascalFile {
  /** The external file. Without one, the contents live in memory. */
  protected name: string | undefined;
  #boundByBind = false;
  /** The file is a program parameter that was given no argument. */
  #lacksArgument = false;
  /** After `bind` has failed, `binding` still tells what is known of the name. */
  #refusedName: string | undefined;

  abstract flush(): void;
  /** Closes the file. It keeps its name or its contents, and can be opened again. */
  abstract close(): void;
  protected abstract discardContents(): void;

  /** Names the external file that the next `reset`, `rewrite` or `extend` opens. */
  assign(name: string): void {
    this.unbind();
    this.name = withoutPadding(name);
  }

  /** Binds a program parameter to the argument at this position, or else to a file of its name. */
  bindParameter(name: string, position?: number): void {
    const argument = position === undefined ? name : environment.host.args[position];
    this.assign(argument ?? name);
    this.#lacksArgument = argument === undefined;
  }

  /** Leaves the file unbound if the name can be neither read nor written. */
  bind(binding: BindingType): void {
    if (this.#boundByBind) fail(`bind of a file that is already bound to '${this.name}'`);
    this.unbind();
    const name = withoutPadding(binding.name);
    const { readable, writable } = environment.host.inspect(name);
    this.#boundByBind = readable || writable || binding.force;
    if (this.#boundByBind) this.name = name;
    else this.#refusedName = name;
  }

  unbind(): void {
    this.close();
    this.discardContents();
    this.name = this.#refusedName = undefined;
    this.#boundByBind = this.#lacksArgument = false;
  }

  binding(): BindingType {
    const binding = new BindingType();
    const name = this.name ?? this.#refusedName;
    if (name === undefined) return binding;
    const facts = environment.host.inspect(name);
    // Programs count their arguments by asking which parameters are bound.
    const bound = this.name !== undefined && (!this.#lacksArgument || facts.existing);
    return Object.assign(binding, facts, { name, bound });
  }

  /** Ends the life of a local file variable. */
  release(): void {
    this.unbind();
  }

  protected prepareToOpen(name: string | undefined): void {
    if (this.isBlocked) throw unreadFailure();
    if (name === undefined) this.close();
    else this.assign(name);
    this.name &&= hostName(this.name);
  }

  /** DOS compilers transfer nothing until the program has asked `ioresult` about a failure. */
  protected get isBlocked(): boolean {
    return environment.dosFiles && hasUnreadFailure();
  }

  /** How messages refer to the file. */
  protected get label(): string {
    return this.name ? `'${this.name}'` : "a file";
  }

  /** Under DOS compilers, only `rewrite` makes a file. */
  protected requireExisting(): void {
    if (!this.name || environment.host.inspect(this.name).existing) return;
    throw new IoError(ioCodes.notFound, `cannot open '${this.name}': no such file or directory`);
  }

  protected notOpen(): IoError {
    return new IoError(ioCodes.notOpen, `use of ${this.label} before reset or rewrite`);
  }

  protected notReadable(): IoError {
    const message = `cannot read ${this.label}: it is open for writing`;
    return new IoError(ioCodes.notOpenForReading, message);
  }

  protected notWritable(): IoError {
    const message = `cannot write ${this.label}: it is open for reading`;
    return new IoError(ioCodes.notOpenForWriting, message);
  }

  protected pastEnd(operation = "read"): IoError {
    return new IoError(ioCodes.readFailed, `${operation} past the end of ${this.label}`);
  }

  protected neverWritten(operation: string): IoError {
    const message = `${operation} of a file that is undefined: it was never written and has no name`;
    return new IoError(ioCodes.notFound, message);
  }

  /** Call when the program uses a buffer variable that has no value. */
  protected useUndefinedBuffer(): void {
    if (environment.checked) fail(`the buffer variable of ${this.label} is undefined`);
  }
}

/** What can be done with a file whose components are not known. */
export interface AnyFile extends PascalFile {
  reset(name?: string): void;
  rewrite(name?: string): void;
  extend(name?: string): void;
  eof(): boolean;
}

/** A name from a fixed string is padded with spaces, or ends at a NUL. */
function withoutPadding(name: string): string {
  return name.split("\0", 1)[0]!.trimEnd();
}
