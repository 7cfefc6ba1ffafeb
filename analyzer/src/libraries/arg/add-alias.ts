import type { Change } from "../../edits/edit.js";
import { quoted } from "../../edits/strings.js";
import type { Field } from "../../model/field.js";
import { addRow } from "../common/add-alias.js";

export function addAlias({ site, label }: Field, spelling: string): Change {
  return addRow(site, spelling, quoted(site.file, label));
}
