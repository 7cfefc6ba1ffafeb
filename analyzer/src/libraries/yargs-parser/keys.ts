import { settingsIn, truthIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";

/** The spellings under which yargs-parser stores a name: as it is, and in camel case. A dotted one goes into an object. */
export function keysOf(name: string, { settings }: Command): string[] {
  const [head = name] = name.split(".");
  const expands = truthIn(settingsIn(settings.get("configuration")).get("camel-case-expansion"), true) !== false;
  const camel = head.replace(/(?<=.)[-_]+(.?)/g, (_, next: string) => next.toUpperCase());
  return [...new Set([head, name, ...(expands && head.includes("-") ? [camel] : [])])];
}
