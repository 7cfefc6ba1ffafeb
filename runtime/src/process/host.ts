// The only module that touches the process. Nothing here runs on import, so the parser also works in a browser.

/** Environment variables. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Where text is written: a stream, or any object with a `write` method. */
export interface Output {
  write(text: string): unknown;
  /** A terminal gets colours, and help that is as wide as its `columns`. */
  isTTY?: boolean | undefined;
  columns?: number | undefined;
}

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

/** Whether `argv` names a script before the arguments. It does not under `node -e`, or in a packaged Electron app. */
function hasScript({ argv, execArgv, versions, env, defaultApp }: NodeJS.Process & { defaultApp?: boolean }): boolean {
  if (versions?.electron && !env.ELECTRON_RUN_AS_NODE) return !!defaultApp;
  // Some versions of Bun put a made-up path in the script's place.
  return !execArgv?.some((word) => /^(-e|-pe?|--eval|--print)(=|$)/.test(word)) || !!argv[1]?.endsWith("[eval]");
}

export function processArguments(): string[] {
  return host()?.argv?.slice(hasScript(process) ? 2 : 1) ?? [];
}

export function processEnvironment(): Environment {
  return host()?.env ?? {};
}

export function scriptName(): string | undefined {
  const argv = host()?.argv;
  const path = argv && (hasScript(process) ? argv[1] : process.versions.electron && argv[0]);
  return path?.replace(/^.*[\\/]|\.([cm]?[jt]sx?|exe)$/g, "");
}

/** The share of the heap that is in use, or 0 where the engine does not tell. */
export function heapUse(): number {
  const heap = host()?.getBuiltinModule?.("node:v8")?.getHeapStatistics();
  if (!heap) return 0;
  // The engine's own figure includes the space for young objects, which is of no use to data that stays.
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = /.*old.space.size[= ](\d+)/.exec(flags)?.[1];
  return heap.used_heap_size / Math.min(heap.heap_size_limit, Number(megabytes ?? Infinity) * 2 ** 20);
}

/** Undefined in a browser. */
export function processStream(name: "stdout" | "stderr"): Output | undefined {
  return host()?.[name];
}

export function exit(code: number): never {
  return process.exit(code);
}

export function setExitCode(code: number): void {
  process.exitCode = code;
}

/** The code that the process would end with now, if one was set. */
export function currentExitCode(): number | undefined {
  const code = host()?.exitCode;
  return code == null ? undefined : Number(code);
}
