import { itemsIn, settingsIn } from "../../flow/source-value.js";
import type { Command } from "../../model/command.js";
import type { Example } from "../example.js";

/** Each is a pair of a description and a line. */
export function examples({ settings }: Command, [bin = ""]: readonly string[]): Example[] {
  const pairs = itemsIn(settingsIn(settings.get("usage")).get("examples"));
  return pairs.flatMap((pair) => itemsIn(pair).slice(1, 2)).map((at) => ({ at, marks: [[/\$0/g, bin]] }));
}
