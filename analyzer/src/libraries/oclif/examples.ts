import { itemsIn, settingsIn } from "../../flow/source-value.js";
import { ancestorsOf, type Command } from "../../model/command.js";
import type { Example } from "../example.js";

/** Each is a template, or an object whose `command` is one. */
export function examples(command: Command, [bin = "", ...id]: readonly string[]): Example[] {
  const { separator = " " } = ancestorsOf(command).at(-1) ?? command;
  const marks: Example["marks"] = [
    [/<%[=-] *config\.bin *%>/g, bin],
    [/<%[=-] *command\.id *%>/g, id.join(separator)],
  ];
  const items = itemsIn(command.settings.get("examples") ?? command.settings.get("example"));
  return items.map((item) => ({ at: settingsIn(item).get("command") ?? item, marks }));
}
