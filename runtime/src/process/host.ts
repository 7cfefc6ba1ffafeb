// The only module that touches the process. Nothing here runs on import, so the parser also works in a browser.

/** Environment variables. */
export type Environment = Readonly<Record<string, string | undefined>>;

export type Stream = "stdout" | "stderr";

/** The parts of Node's modules that are used, spelled out so that users' type checkers need no Node types. */
interface Builtins {
  fs: {
    statSync(path: string): { isDirectory(): boolean };
    realpathSync(path: string): string;
    openSync(path: string, flags: string): number;
    readSync(descriptor: number, buffer: Uint8Array, offset: number, length: number, position: null): number;
    writeSync(descriptor: number, buffer: Uint8Array, offset: number): number;
    closeSync(descriptor: number): void;
  };
  path: { dirname(path: string): string; join(...parts: string[]): string; isAbsolute(path: string): boolean };
}

function host(): NodeJS.Process | undefined {
  return globalThis.process;
}

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const module = host()?.getBuiltinModule?.(`node:${name}`);
  if (!module) throw new Error("no file system here");
  return module as Builtins[Name];
}

export function processArguments(): string[] {
  return host()?.argv?.slice(2) ?? [];
}

export function processEnvironment(): Environment {
  return host()?.env ?? {};
}

export function scriptName(): string | undefined {
  return host()?.argv?.[1]?.replace(/^.*[\\/]|\.[cm]?[jt]sx?$/g, "");
}

/** The terminal's width, or undefined when the stream is no terminal. */
export function terminalWidth(stream: Stream): number | undefined {
  const target = host()?.[stream];
  return target?.isTTY ? target.columns || 80 : undefined;
}

/** Returns once every byte of the line is written, or its reader has gone. */
export function printLine(stream: Stream, text: string): void {
  // A Windows console takes Unicode only through the stream.
  if (terminalWidth(stream)) return void process[stream].write(`${text}\n`);
  const bytes = new TextEncoder().encode(`${text}\n`);
  for (let written = 0; written < bytes.length;) {
    try {
      written += builtin("fs").writeSync(stream === "stdout" ? 1 : 2, bytes, written);
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EPIPE" || code === "EOF") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Makes `console.log` wait for a slow pipe, so that an exit right after it loses nothing. */
export function blockOutput(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
  }
}

/** Waits for what the program has written so far, which a slow pipe may hold back and an exit would drop. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (!stream.writableLength) continue;
    // The reader may go away meanwhile, which the callback hears of too.
    stream.once("error", () => {});
    await new Promise((resolve) => stream.write("", resolve));
  }
}

export function exit(code: number): never {
  return process.exit(code);
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}
