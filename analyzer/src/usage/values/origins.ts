import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { arrayOf, unknown, type Value } from "../../evaluate/value.js";
import type { Holder, ValueOrigin } from "../../libraries/values.js";
import type { Command } from "../../model/command.js";
import { functionIn } from "./callees.js";
import { enter } from "./calls.js";
import { keysOfAll } from "./copies.js";
import { importInto } from "./exports.js";
import { importersOfPackage } from "./importers.js";
import { visitInstance } from "./instances.js";
import { writeMember } from "./members.js";
import { store, storeInVariable } from "./stores.js";
import { shared, type Trace } from "./trace.js";

/** Starts to follow a command's values from one place where they appear. */
export function start(trace: Trace, origin: ValueOrigin, command: Command, top: Env): void {
  const { holder } = origin;
  const isDeclaring = origin.kind === "variable" || origin.kind === "expression";
  const isTracked = isDeclaring && holder.isParser && command.extent !== "open" && !hasOwnValues(holder);
  const cargo = trace.cargoOf({ holder, isTracked });
  if (holder.isParser && command.extent === "open") trace.lose(cargo);
  switch (origin.kind) {
    case "expression": {
      const self = origin.owner && { owner: origin.owner, isCommand: true };
      const at = { env: origin.env, self };
      // `const { argv } = yargs` takes the result in a pattern.
      if (origin.node.type === "Property") return store(trace, origin.node.value, at, cargo);
      return trace.visit(origin.node, origin.isInherited ? shared(at) : at, cargo);
    }
    case "variable": {
      const { node, env } = origin;
      const binding = env.outline.bindings.get(node);
      trace.visit(node, { env }, cargo);
      if (binding) return storeInVariable(trace, binding, { env }, cargo);
      return isTracked && evaluate(node, env).kind !== "external" ? store(trace, node, { env }, cargo) : undefined;
    }
    case "parameter": {
      const callee = functionIn(origin.callee, {
        env: top,
        self: origin.owner && { owner: origin.owner, isCommand: true },
      });
      if (!callee) return trace.lose(cargo);
      const index = origin.index === "this" ? "this" : origin.index + callee.offset;
      const given =
        origin.count && callee.offset === 0 ? Array<Value>(origin.count).fill(unknown(callee.value)) : undefined;
      const env = enter(trace, callee, index, cargo, undefined, given && arrayOf(given, callee.value));
      if (!origin.merges || !env) return;
      const { body } = callee.value.node;
      const returned = env.outline.returns.get(callee.value.node)?.flatMap(({ argument }) => argument ?? []) ?? [];
      const { added, isOpen } = keysOfAll(body && body.type !== "BlockStatement" ? [body] : returned, env);
      for (const key of [...added, ...(isOpen ? [undefined] : [])]) writeMember(trace, cargo, key);
      return;
    }
    case "instance":
      return visitInstance(trace, { owner: origin.owner, isCommand: true }, {}, cargo);
    case "import":
      return void trace.postponed.push(() => {
        for (const importer of importersOfPackage(top, origin.specifier) ?? []) {
          if (importer.top.file !== top.file) importInto(trace, importer, {}, cargo);
        }
      });
    case "unseen":
      return trace.lose(cargo);
  }
}

/** Whether a parser keeps the values as its own properties, so that whoever gets it may read them. */
function hasOwnValues({ values }: Holder): boolean {
  return [...(values?.keys.values() ?? [])].some((fields) => fields.length > 0);
}
