import { itemsIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Example } from "../example.js";
import { callsOn } from "./parse-settings.js";

/** `example()` takes a line and its description, or a list of such pairs. */
export function examples(command: Command, [bin = ""]: readonly string[]): Example[] {
  const items = callsOn([command], /^example$/).flatMap(({ args }) => itemsIn(args?.[0]));
  return items.flatMap((item) => itemsIn(item).slice(0, 1)).map((at) => ({ at, marks: [[/\$0/g, bin]] }));
}
