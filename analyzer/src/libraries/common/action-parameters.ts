import type { Command } from "../../model/command.js";
import type { Holder, ValueOrigin, ValueSet } from "../values.js";
import { holderOf } from "./holders.js";

/** The parameters of a handler that gets each positional by itself, and then the options. */
export function actionParameters(command: Command, options: ValueSet): ValueOrigin[] {
  const { handlers, positionals } = command;
  const argument: Holder = { values: misplacedOptions(command, options), contents: [] };
  const holders = [...positionals.map(() => argument), holderOf(options)];
  return handlers.flatMap(({ value: callee }) =>
    holders.map((holder, index): ValueOrigin => ({ kind: "parameter", callee, index, holder })),
  );
}

/** A positional's parameter, which a handler may take for the options. */
function misplacedOptions(command: Command, options: ValueSet): ValueSet {
  return {
    command,
    keys: new Map(),
    others: "unknown",
    elsewhere(key) {
      const [field] = options.keys.get(key) ?? [];
      if (!field || key in String.prototype || key in Array.prototype) return undefined;
      const before = command.positionals.map(({ label }) => label).join(", ");
      return { field, advice: `The handler gets ${before} first, and the options after that.` };
    },
  };
}
