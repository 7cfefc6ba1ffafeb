import { format } from "node:util";

const OUTPUTS = ["log", "info", "error"];

/** Runs a parser that prints and exits by itself. An exit becomes an error that holds the code and what was printed. */
export async function trapped(run) {
  const { exit, title } = process;
  const saved = OUTPUTS.map((name) => console[name]);
  const printed = [];
  const streams = [process.stdout, process.stderr];
  const writes = streams.map(({ write }) => write);
  let exited;
  for (const stream of streams) stream.write = (text) => printed.push(text) > 0;
  for (const name of OUTPUTS) console[name] = (...parts) => void printed.push(format(...parts));
  process.exit = (code = 0) => {
    // citty catches what its first exit throws, and exits again.
    throw (exited ??= Object.assign(new Error(`exit ${code}: ${printed.join("\n")}`), { code }));
  };
  try {
    return { ...(await run()), printed: printed.join("\n") };
  } finally {
    Object.assign(process, { exit, title });
    streams.forEach((stream, index) => (stream.write = writes[index]));
    OUTPUTS.forEach((name, index) => (console[name] = saved[index]));
  }
}
