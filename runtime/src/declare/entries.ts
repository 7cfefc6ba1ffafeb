import { identityOf } from "../spec/command-settings.js";
import type { CommandSpec, EntrySpec, OptionsClass } from "../spec/command-spec.js";
import { listOf } from "../spec/names.js";
import type { Lazy } from "./commands.js";
import { commandSettingsOf, readClass } from "./read-class.js";

/** A program may have hundreds, so they share their functions. */
interface LazyEntry extends EntrySpec {
  lazy: Lazy;
  loaded: CommandSpec | undefined;
}

/** One entry of a live `subcommand()`. */
export function entryOf(name: string, entry: OptionsClass | Lazy): EntrySpec | LazyEntry {
  if (typeof entry !== "object") {
    const settings = commandSettingsOf(entry);
    const summary = settings.package ? identityOf(settings).summary : settings.summary;
    const { group, aliases, hidden } = settings;
    return { name, summary, group, aliases: listOf(aliases), hidden, spec: () => readClass(entry) };
  }
  const { summary, group, aliases, hidden } = entry.settings ?? {};
  return {
    name,
    summary,
    group,
    aliases: listOf(aliases),
    hidden,
    spec: loadedSpec,
    load,
    lazy: entry,
    loaded: undefined,
  };
}

function loadedSpec(this: LazyEntry): CommandSpec | undefined {
  return this.loaded;
}

async function load(this: LazyEntry): Promise<CommandSpec> {
  if (this.loaded) return this.loaded;
  const module = await this.lazy.load();
  const Class = typeof module === "function" ? module : module?.default;
  if (typeof Class !== "function")
    throw new TypeError(`Loading "${this.name}" gave neither a class nor a default export.`);
  return (this.loaded = readClass(Class));
}
