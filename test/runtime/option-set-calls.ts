import { OptionError, OptionSet } from "argwise/option-set";

const ARITIES = { "D:": 2, "e={-->}{=>}": 2, "m|map=": 2, "t=,": 3, "w={}": 2 };

/**
 * Parses words, given as a list or as a line with one space between them. It lists each call, as the option's first
 * name and its values, and then the words that are left or the error's code.
 */
export function callsOf(line, syntax = undefined, more = []) {
  const calls = [];
  const set = new OptionSet({ syntax });
  for (const prototype of ["v", "x", "h|?|help", "n|name=", "f=", "color:", ...Object.keys(ARITIES), ...more]) {
    const record = (...values) => calls.push([/^[^|=:]+/.exec(prototype)[0], ...values]);
    set.add(prototype, "", record, { arity: ARITIES[prototype] });
  }
  try {
    const rest = set.parse(typeof line === "string" ? line.split(" ") : line);
    return [...calls, ...rest];
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    return [...calls, { code: error.code, option: error.option }];
  }
}
