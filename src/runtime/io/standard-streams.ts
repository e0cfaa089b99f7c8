/** The buffers of the host's three streams, shared by every text file that is open on one. */
import { environment, flushFiles } from "./environment.js";
import { TextFileDecoder } from "./text-decoder.js";
import { TextReader } from "./text-reader.js";
import { HostWriter } from "./text-writer.js";

export const streams = openStreams();

/** Forgets whatever was buffered for the previous host. */
export function reopenStreams(): void {
  Object.assign(streams, openStreams());
}

/**
 * Call before reading from a terminal or a pipe. The prompt must show before the program waits, and
 * a waiting program is often interrupted, so what it has written must be in its files by then.
 */
export function prepareToWait(): void {
  flushFiles();
  streams.output.flush();
}

function openStreams(): { input: TextReader; output: HostWriter; error: HostWriter } {
  const { host } = environment;
  const decoder = new TextFileDecoder((bytes) => {
    prepareToWait();
    return host.stdin.read(bytes);
  });
  return {
    input: new TextReader(undefined, () => decoder.next()),
    output: new HostWriter(host.stdout),
    error: new HostWriter(host.stderr),
  };
}
