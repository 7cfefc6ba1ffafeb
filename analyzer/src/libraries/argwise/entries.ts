import { identityOf, type CommandSettings, type CommandSpec, type EntrySpec } from "@argwise/model";
import { spend, type Evaluation } from "../../evaluate/env.js";
import { callFunction } from "../../evaluate/functions.js";
import { memberOf } from "../../evaluate/members.js";
import { arrayOf, itemAt, type CallValue, type Member, type Value } from "../../evaluate/value.js";
import { madeBy } from "./builders.js";
import { commandOf, type Command } from "./command-settings.js";
import { declaredEntries, type SourceSettings } from "./declared.js";
import { readSettings } from "./settings.js";
import { listOf, localized, text, truth } from "./setting-readers.js";

const STEPS_PER_VISIT = 10;
const LAZY_SHAPES = { summary: localized, group: localized, aliases: listOf(text), hidden: truth };

/** Reads another class, which may in turn hold the one that is being read. */
export type SpecOf = (value: Value) => CommandSpec | undefined;

/** The entries of a `subcommand()`. `unknown` has `"entries"` if there may be more, and `"aliases"` if one may have more. */
export function readEntries(
  table: Value,
  evaluation: Evaluation,
  specOf: SpecOf,
): { entries: EntrySpec[]; unknown: string[] } {
  if (table.kind !== "object") return { entries: [], unknown: ["entries"] };
  const unknown = new Set(table.open ? ["entries"] : []);
  const entries = [...table.members].map(([name, member]) => {
    const value = member.value();
    const lazy = value.kind === "call" && madeBy(value) === "lazy" ? value : undefined;
    const command = lazy
      ? lazySettings(lazy, member, evaluation)
      : value.kind === "class"
        ? commandOf(value)
        : undefined;
    if (!command || command.unknown?.includes("aliases")) unknown.add("aliases");
    const { aliases = [], group, hidden } = command?.settings ?? {};
    const spec: EntrySpec = {
      name,
      summary: command && identityOf(command.settings).summary,
      group,
      aliases,
      hidden,
      spec() {
        const target = lazy ? loadedBy(lazy) : value;
        // Classes that share subcommands make a tree that can double with each level, so each visit is paid for.
        return target && spend(evaluation, STEPS_PER_VISIT) ? specOf(target) : undefined;
      },
    };
    const isVague = !command || ["summary", "hidden", "package"].some((key) => command.unknown?.includes(key));
    declaredEntries.set(spec, { spec, member, settings: command?.written, isLazy: !!lazy, isVague });
    return spec;
  });
  return { entries, unknown: [...unknown] };
}

function lazySettings(call: CallValue, member: Member, evaluation: Evaluation): Command {
  const holder = { node: member.property, file: member.file };
  const written: SourceSettings = {
    holder,
    init: member,
    call,
    index: 1,
    value: itemAt(call.args, 1),
    slots: new Map(),
  };
  return { written, ...readSettings<CommandSettings>(written, LAZY_SHAPES, evaluation) };
}

const loaded = new WeakMap<CallValue, Value>();

/** The class behind a `lazy()`: what its function gives, or that module's default export. */
function loadedBy(call: CallValue): Value | undefined {
  const load = itemAt(call.args, 0);
  if (load.kind === "function" && !loaded.has(call)) {
    const result = callFunction(load, arrayOf([], call), call);
    loaded.set(call, result.kind === "class" ? result : memberOf(result, "default"));
  }
  return loaded.get(call);
}
