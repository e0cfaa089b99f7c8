/** Pascal's `text`. The file is open for reading or writing as it has a reader or a writer. */
import { environment, openFiles, openOnHost } from "./environment.js";
import type { Access, HostFile } from "./host.js";
import { PascalFile } from "./pascal-file.js";
import { prepareToWait, streams } from "./standard-streams.js";
import { lineFeed, TextFileDecoder } from "./text-decoder.js";
import { prepareToExtend } from "./text-ending.js";
import { endOfFile, TextReader } from "./text-reader.js";
import { HostWriter, MemoryWriter, type TextWriter } from "./text-writer.js";
import * as dos from "./dos-text.js";
import { unreadFailure } from "./io-error.js";
import { scanInteger, scanReal } from "./numerals.js";

/** A string, or an integer to be written without padding. */
export type WriteItem = string | number;

/** What a text file may be open on besides a file of the host's, such as a screen. */
export interface TextDevice {
  reader(): TextReader;
  writer(): TextWriter;
}

const nullDevice: TextDevice = {
  reader: () => new TextReader(),
  writer: () => ({ write() {}, finishLine() {}, flush() {} }),
};

/** A file whose name is empty stands for standard input or output. */
export class TextFile extends PascalFile {
  #reader: TextReader | undefined;
  #writer: TextWriter | undefined;
  #handle: HostFile | undefined;
  /** The contents of an anonymous file. */
  #contents: MemoryWriter | undefined;
  /** What the program has assigned to the buffer variable since the file last moved. */
  #assigned: string | undefined;
  #device: TextDevice | undefined;
  #opensItself = false;

  /** Unless the program opens it first, it is opened for whatever is first done with it. */
  bindOpenParameter(name: string, position?: number): void {
    this.bindParameter(name, position);
    this.#opensItself = true;
  }

  /** Like `assign`, but names a device. */
  attach(device: TextDevice): void {
    this.assign("");
    this.#device = device;
  }

  override assign(name: string): void {
    const device = environment.dosFiles ? /^(?:con|(nul)):?$/i.exec(name.trim()) : null;
    super.assign(device ? "" : name);
    if (device?.[1]) this.#device = nullDevice;
  }

  override unbind(): void {
    super.unbind();
    this.#device = undefined;
  }

  reset(name?: string): void {
    this.prepareToOpen(name);
    if (this.name === undefined) {
      if (this.#contents === undefined) throw this.neverWritten("reset");
      this.#contents.finishLine();
      this.#reader = new TextReader(this.#contents.chars);
    } else if (this.name === "") {
      this.#reader = this.#device?.reader() ?? streams.input;
    } else {
      const handle = this.#open(this.name, "read");
      const isStream = handle.size() === undefined;
      const decoder = new TextFileDecoder((bytes) => {
        if (isStream) prepareToWait();
        return handle.read(bytes);
      });
      this.#reader = new TextReader(undefined, () => decoder.next());
    }
  }

  rewrite(name?: string): void {
    this.prepareToOpen(name);
    this.discardContents();
    this.#writer = this.#openWriter("write");
  }

  /** Writing goes on at the start of a new line. */
  extend(name?: string): void {
    this.prepareToOpen(name);
    if (environment.checked && this.name === undefined && this.#contents === undefined) {
      throw this.neverWritten("extend");
    }
    if (environment.dosFiles) this.requireExisting();
    this.#writer = this.#openWriter("append");
    this.#contents?.finishLine();
  }

  get buffer(): string {
    if (this.#assigned !== undefined) return this.#assigned;
    if (this.#opensItself) this.reset();
    const code = this.#reader?.peek() ?? endOfFile;
    if (code === endOfFile) this.useUndefinedBuffer();
    return code === endOfFile || code === lineFeed ? " " : String.fromCharCode(code);
  }

  set buffer(char: string) {
    this.#assigned = char;
  }

  eof(): boolean {
    return this.#writer !== undefined || this.isBlocked || this.#reading().peek() === endOfFile;
  }

  eoln(): boolean {
    if (environment.dosFiles) return this.isBlocked || dos.endsLine(this.#reading().peek());
    const code = this.#reading().peek();
    if (code === endOfFile) throw this.pastEnd("eoln");
    return code === lineFeed;
  }

  get(): void {
    this.#advancing().skip();
  }

  readChar(): string {
    if (environment.dosFiles) return dos.readChar(this.#reading());
    const assigned = this.#assigned;
    const reader = this.#advancing();
    const code = reader.peek();
    reader.skip();
    return assigned ?? (code === lineFeed ? " " : String.fromCharCode(code));
  }

  readInteger(): number {
    if (environment.dosFiles) return dos.readNumber(this.#reading(), scanInteger, this.label);
    return this.#advancing().readInteger(this.label);
  }

  readLong(isSigned: boolean): bigint {
    return this.#advancing().readLong(isSigned, this.label);
  }

  readReal(): number {
    if (environment.dosFiles) return dos.readNumber(this.#reading(), scanReal, this.label);
    return this.#advancing().readReal(this.label);
  }

  /** Reads up to `capacity` chars, and stops before the end of the line. */
  readString(capacity: number): string {
    if (environment.dosFiles) return dos.readString(this.#reading(), capacity);
    return this.#advancing().readString(capacity);
  }

  readln(): void {
    if (environment.dosFiles) dos.skipLine(this.#reading());
    else this.#advancing().skipLine();
  }

  put(): void {
    this.#writing();
    this.write(this.buffer);
  }

  write(...items: WriteItem[]): void {
    const writer = this.#writing();
    for (let i = 0; i < items.length; i++) writer.write(textOfItem(items[i]!));
    this.#written(writer);
  }

  writeln(...items: WriteItem[]): void {
    const writer = this.#writing();
    for (let i = 0; i < items.length; i++) writer.write(textOfItem(items[i]!));
    writer.write("\n");
    this.#written(writer);
  }

  /** Ends the line if one was begun, and writes a form feed. */
  page(): void {
    this.#writing().finishLine();
    this.write("\f");
  }

  flush(): void {
    this.#writer?.flush();
  }

  close(): void {
    const writer = this.#writer;
    const handle = this.#handle;
    this.#reader = this.#writer = this.#handle = this.#assigned = undefined;
    this.#opensItself = false;
    openFiles.delete(this);
    try {
      writer?.flush(true);
    } finally {
      if (handle && writer instanceof HostWriter) writer.release();
      handle?.close();
    }
  }

  protected discardContents(): void {
    this.#contents = undefined;
  }

  protected standardWriter(): TextWriter {
    return streams.output;
  }

  #open(name: string, access: Access): HostFile {
    this.#handle = openOnHost(name, access);
    openFiles.add(this);
    return this.#handle;
  }

  #openWriter(access: Access): TextWriter {
    if (this.name === undefined) return (this.#contents ??= new MemoryWriter());
    if (this.name === "") return this.#device?.writer() ?? this.standardWriter();
    const handle = this.#open(this.name, access);
    const size = access === "append" ? handle.size() : 0;
    if (!size) return new HostWriter(handle);
    // The file may be cut, and a host need not move an open handle to the new end.
    this.close();
    const { encoding, needsLineFeed } = prepareToExtend(this.name, size);
    const writer = new HostWriter(this.#open(this.name, access), encoding);
    if (needsLineFeed && !environment.dosFiles) writer.write("\n");
    return writer;
  }

  #reading(): TextReader {
    if (this.isBlocked) throw unreadFailure();
    if (this.#reader !== undefined) return this.#reader;
    if (!this.#opensItself) throw this.#writer ? this.notReadable() : this.notOpen();
    this.reset();
    return this.#reading();
  }

  /** The reader, for an operation that needs a char to be there. */
  #advancing(): TextReader {
    const reader = this.#reading();
    if (reader.peek() === endOfFile) throw this.pastEnd();
    this.#assigned = undefined;
    return reader;
  }

  #writing(): TextWriter {
    if (this.isBlocked) throw unreadFailure();
    if (this.#writer !== undefined) return this.#writer;
    if (!this.#opensItself) throw this.#reader ? this.notWritable() : this.notOpen();
    // Opening would forget what `put` is about to write.
    const assigned = this.#assigned;
    this.rewrite();
    this.#assigned = assigned;
    return this.#writing();
  }

  #written(writer: TextWriter): void {
    this.#assigned = undefined;
    if (writer === streams.output ? !environment.holdOutput : writer === streams.error) {
      streams.output.flush(); // Both may go to one terminal, where their order shows.
      writer.flush();
    }
  }
}

function textOfItem(item: WriteItem): string {
  return typeof item === "string" ? item : String(item);
}

class StringFile extends TextFile {
  protected override get label(): string {
    return "the string given to readstr";
  }
}

/** Only a char can take the end of the line, which `readstr` must leave (ISO 10206 6.7.5.5). */
class CheckedStringFile extends StringFile {
  override readChar(): string {
    const char = super.readChar();
    if (this.eof()) throw this.pastEnd();
    return char;
  }
}

/** A file of one line that is open for reading, for `readstr`. */
export function textOf(text: string): TextFile {
  return holding(text, new StringFile());
}

export function checkedTextOf(text: string): TextFile {
  return holding(text, new CheckedStringFile());
}

function holding(text: string, file: TextFile): TextFile {
  file.rewrite();
  file.writeln(text);
  file.reset();
  return file;
}
