import { kebabCase } from "@argwise/model";
import type { Fix } from "../../api.js";
import { renamePrompt, suggestion } from "../../edits/edit.js";
import { placeOfRef } from "../../flow/source-ref.js";
import { bareName, isPositional } from "../../model/field.js";
import { freeShortName } from "../../model/free-names.js";
import type { Party } from "../../model/problem.js";

/** Gives an option a name that follows from its own: a free letter, or the long name that its key stands for. */
export function useFreeName({ name, field, label, isTaken, edits }: Party): Fix | undefined {
  if (!name || !field || name.role === "implied" || "command" in field || isPositional(field)) return undefined;
  const bare = bareName(name);
  const key = (field.key ?? bare).split(".").at(-1)!;
  const isShort = [...bare].length === 1;
  const free = isShort ? freeShortName(key, isTaken) : kebabCase(key);
  if (!free || isTaken(free) || (!isShort && (name.role !== "main" || free.length === 1))) return undefined;
  return suggestion(`Use ${name.spelling.slice(0, -bare.length)}${free} for ${label}`, edits.setValue?.(free));
}

export function removeName({ name, label, edits }: Party): Fix | undefined {
  return name && suggestion(`Remove ${name.spelling} from ${label}`, edits.remove?.());
}

export function removeField({ label, edits }: Party): Fix | undefined {
  return suggestion(`Remove this declaration of ${label}`, edits.removeField?.());
}

/** Only the author can choose a main name, so the editor is asked to start a rename. */
export function askForName({ name, label, isShared, edits }: Party): Fix | undefined {
  const isEditable = name?.role === "main" && (!isShared || "setValue" in edits);
  return isEditable ? renamePrompt(`Choose another name for ${label}`, placeOfRef(name.at)) : undefined;
}
