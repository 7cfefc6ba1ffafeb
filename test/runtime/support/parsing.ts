import { parse } from "argwise";
import assert from "node:assert/strict";

export const words = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

/** Parses with no variables but those given. */
export const attempt = (Class, line, settings = {}) => parse(Class, words(line), { env: {}, ...settings });

export function optionsOf(Class, line, settings) {
  const result = attempt(Class, line, settings);
  assert.equal(result.kind, "options", JSON.stringify(result.errors));
  return result.options;
}

export function errorsOf(Class, line, settings) {
  const result = attempt(Class, line, settings);
  assert.equal(result.kind, "errors");
  return result.errors;
}

export const messagesOf = (Class, line, settings) => errorsOf(Class, line, settings).map(({ message }) => message);

/** Compares just the fields that are expected, also within groups and subcommands. */
export function assertFields(actual, expected) {
  for (const [name, value] of Object.entries(expected)) {
    if (value?.constructor === Object) assertFields(actual[name], value);
    else assert.deepEqual({ [name]: actual[name] }, { [name]: value });
  }
}

/** One test for each row: a command line, and either the fields that it gives, its errors' codes or its kind. */
export function itParses(Class, rows) {
  for (const [line, outcome, settings] of rows) {
    const gives = typeof outcome === "string" ? outcome : Object.keys(outcome).join(", ");
    it(`${JSON.stringify(line)}${settings ? ` with ${JSON.stringify(settings)}` : ""} gives ${gives}`, () => {
      if (typeof outcome !== "string") return assertFields(optionsOf(Class, line, settings), outcome);
      const result = attempt(Class, line, settings);
      assert.equal(result.kind === "errors" ? result.errors.map(({ code }) => code).join(" ") : result.kind, outcome);
    });
  }
}
