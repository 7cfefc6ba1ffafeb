import { setImmediate } from "node:timers/promises";

/** A run that is over sooner shows no progress. */
const QUIET_MS = 500;
const REFRESH_MS = 80;
const CLEAR_LINE = "\r\x1B[K";

/** Prints, and keeps a progress line below what it has printed when stderr is a terminal. */
export class Terminal {
  readonly #live = process.stderr.isTTY && process.env.TERM !== "dumb";
  #showing = false;

  print(stream: NodeJS.WriteStream, text: string | undefined): void {
    if (!text) return;
    this.#clear();
    if (stream.writable) stream.write(text);
  }

  /** Visits each file, and between two of them lets the output drain and signals arrive. */
  async forEach(verb: string, files: readonly string[], visit: (path: string) => void): Promise<void> {
    let due = QUIET_MS;
    for (const [index, path] of files.entries()) {
      if (this.#live && performance.now() > due) {
        process.stderr.write(`${CLEAR_LINE}${verb} ${index + 1}/${files.length}`);
        this.#showing = true;
        due = performance.now() + REFRESH_MS;
      }
      visit(path);
      await setImmediate();
    }
    this.#clear();
  }

  /** Makes Ctrl+C end the process between two files, so that it leaves no draft behind. */
  deferSignals(): void {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      process.once(signal, () => {
        this.#clear();
        process.kill(process.pid, signal);
      });
    }
  }

  #clear(): void {
    if (this.#showing) process.stderr.write(CLEAR_LINE);
    this.#showing = false;
  }
}
