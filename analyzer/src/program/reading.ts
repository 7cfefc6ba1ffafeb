import type { Env } from "../evaluate/env.js";
import { walkChains } from "../flow/walk.js";
import type { Library } from "../libraries/library.js";
import type { Command } from "../model/command.js";

/** The commands of one library that running a file would make. */
export function commandsIn(top: Env, library: Library): Command[] {
  const reader = library.start?.(top);
  if (reader) walkChains(top, reader);
  return [...new Set([...(reader?.finish() ?? []), ...(library.readFile?.(top) ?? [])])];
}
