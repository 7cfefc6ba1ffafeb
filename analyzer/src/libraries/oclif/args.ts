import { combine, type Change } from "../../edits/edit.js";
import { isShared } from "../../flow/source-ref.js";

import { leaveUnread, type Command } from "../../model/command.js";
import type { Positional } from "../../model/field.js";
import { addSetting, drop, rename, revalue } from "../../model/rewrite.js";
import { tableIn, type Row } from "../common/table.js";
import { itemsIn, settingsIn, textIn, truthIn, type SourceValue } from "../../flow/source-value.js";
import { isAtLeast } from "../versions.js";
import { builtOf } from "./builders.js";
import { fieldOf, misspelledIn } from "./flags.js";

export function addArgs(command: Command, source: SourceValue | undefined): void {
  if (source?.value.kind === "array") {
    // Before version 2, arguments were a list of objects that each hold their name.
    for (const item of itemsIn(source)) {
      const key = textIn(settingsIn(item).get("name"));
      if (key) command.positionals.push(positionalOf({ ...item, key, branch: undefined }, false));
      else command.unread.push({ at: item, kind: "option" });
    }
  } else {
    const { rows, repeated, open } = tableIn(source);
    if (open) leaveUnread(command, source!);
    command.findings.push(...repeated, ...rows.map(builtOf).flatMap(misspelledIn));
    command.positionals.push(...rows.map((row) => positionalOf(row, isAtLeast(command.library, 4, 10) !== false)));
  }
}

/** Before version 4.10, `multiple` on an argument means nothing. */
function positionalOf(row: Row, hasLists: boolean): Positional {
  const built = builtOf(row);
  const { settings, isKnown, call } = built;
  const [required, multiple] = [settings.get("required"), hasLists ? settings.get("multiple") : undefined];
  const [isRequired, isList] = [required, multiple].map((setting) => truthIn(setting, isKnown ? false : undefined));
  const single = isRequired === undefined || isList === undefined ? undefined : isRequired ? "required" : "optional";
  const require = (): Change => {
    if (required) return isRequired ? [] : revalue(required, true);
    return call && addSetting(call.at, call.settings, "required: true");
  };
  return {
    ...fieldOf(row, row.key.text.toUpperCase(), built),
    arity: isList ? "list" : single,
    needsWord: isRequired,
    setArity(arity) {
      if (arity === "optional") return required && drop(required);
      // Taking out the only setting and adding another would be two edits of one place.
      if (isList && !required) return rename(multiple!.key, "required");
      return combine(require(), isList ? drop(multiple!) : []);
    },
    movable: isShared(row) ? undefined : row.item,
  };
}
