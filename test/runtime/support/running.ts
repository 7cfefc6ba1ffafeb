import { run } from "argwise";
import { words } from "./parsing.ts";

/** Runs a class in this process, with no variables but those given. */
export async function captured(Class, line, settings = {}) {
  const result = { code: undefined, stdout: "", stderr: "" };
  const into = (name) => ({ write: (text) => void (result[name] += text) });
  const streams = { stdout: into("stdout"), stderr: into("stderr") };
  result.code = await run(Class, words(line), { env: {}, exit: false, ...streams, ...settings });
  return result;
}
