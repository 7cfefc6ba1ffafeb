import { builtin, type Output } from "./host.js";

/** What a stream of Node's has besides. */
interface Stream extends Output {
  write(text: string, done?: () => void): unknown;
  fd?: number;
  writableLength?: number;
  errored?: { code?: string } | null;
  once?(event: "error", listener: () => void): unknown;
  _handle?: { setBlocking?(on: boolean): void };
}

/** Writes through the stream, where tests and wrappers can capture it. A reader that has gone is no error. */
export function printLine(stream: Stream, text: string): void {
  stream.write(`${text}\n`);
  if (!stream.errored) return;
  stream.once?.("error", () => {});
  if (!isClosed(stream.errored)) throw stream.errored as Error;
}

/** The same, for a line that an exit follows at once. It returns when every byte is written. */
export function printLastLine(stream: Stream, text: string): void {
  const backlog = stream.writableLength;
  block(stream);
  printLine(stream, text);
  // A line that waits behind earlier output would be dropped by the exit, so it has to overtake that output.
  if (backlog && stream.writableLength! > backlog && stream.fd !== undefined) writeNow(stream.fd, `${text}\n`);
}

/** Makes each write wait for a slow pipe, so that an exit right after it loses nothing. */
export function block(stream: Stream): void {
  stream._handle?.setBlocking?.(true);
}

/** Waits for what has been written so far, which a slow pipe may hold back and an exit would drop. */
export async function flush(stream: Stream): Promise<void> {
  if (!stream.writableLength) return;
  // The reader may go away meanwhile, which the callback hears of too.
  stream.once?.("error", () => {});
  await new Promise<void>((resolve) => stream.write("", resolve));
}

function writeNow(descriptor: number, text: string): void {
  const bytes = new TextEncoder().encode(text);
  try {
    for (let written = 0; written < bytes.length;) written += builtin("fs").writeSync(descriptor, bytes, written);
  } catch (error) {
    if (!isClosed(error as object)) throw error;
  }
}

function isClosed({ code }: { code?: string }): boolean {
  return code === "EPIPE" || code === "EOF";
}
