/** Running a translated program in a browser, with a person at the keyboard. This is public. */
export { type ProgramEvents, ProgramSession } from "./browser/session.js";
export { runInWorker } from "./browser/worker.js";
