/** The buffers of the host's three streams, shared by every text file that is open on one. */
import { environment } from "./environment.js";
import { TextFileDecoder } from "./text-decoder.js";
import { TextReader } from "./text-reader.js";
import { TextWriter } from "./text-writer.js";

export const streams = openStreams();

/** Forgets whatever was buffered for the previous host. */
export function reopenStreams(): void {
  Object.assign(streams, openStreams());
}

function openStreams(): { input: TextReader; output: TextWriter; error: TextWriter } {
  const output = new TextWriter((bytes) => environment.host.stdout.write(bytes));
  const error = new TextWriter((bytes) => environment.host.stderr.write(bytes));
  const decoder = new TextFileDecoder((bytes) => {
    output.flush(); // The prompt must show before the program waits.
    return environment.host.stdin.read(bytes);
  });
  return { input: new TextReader(undefined, () => decoder.next()), output, error };
}
