import { nearest, type Problem } from "@argwise/model";
import type { Fix } from "../../api.js";
import { replace, suggestion } from "../../edits/edit.js";
import { outlineOf } from "../../syntax/outline.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Reference } from "../../model/field.js";
import { isShared } from "../../flow/source-ref.js";
import { literal, rename } from "../../model/rewrite.js";
import type { Subject } from "./check.js";

export function removal(reference: Reference, ...alongWith: Reference[]): Fix | undefined {
  const changes = [reference, ...alongWith].map(({ remove }) => remove?.());
  return suggestion(`Remove ${JSON.stringify(reference.at.text)} from ${reference.setting}`, ...changes);
}

/** Words a reference that names nothing, or its own option. Undefined when it may be right after all. */
export function badReference(
  reference: Reference,
  owner: Field | undefined,
  { kind }: Problem,
  subject: Subject,
): DraftFinding | undefined {
  const { command, behavior } = subject;
  const { at, setting } = reference;
  const isSelf = kind === "itself";
  const consequence = behavior.badReference?.(reference, isSelf);
  const { respelled, near } = isSelf ? {} : candidatesFor(at.text, owner, command);
  // An option that several commands share may name one that only some of them have.
  const isLenient =
    reference.lenient || command.extent === "exported" || (isShared(at) && reference.demand !== "requires");
  const isSlip = respelled ?? (command.extent !== "open" && (!isLenient || isTypo(at.text, near)));
  if (!consequence || !(isSelf || isSlip)) return undefined;
  const meant = respelled ?? near;
  const fault = isSelf ? "that option itself" : `${JSON.stringify(at.text)}, but no option goes by that name`;
  const hint = meant === undefined ? "" : ` Did you mean ${JSON.stringify(meant)}?`;
  return {
    rule: "valid-references",
    at,
    joined: owner && [owner.joined, at],
    message: `\`${setting}\`${owner ? ` of ${owner.label}` : ""} names ${fault}. ${consequence}${hint}`,
    fixes: () => [
      meant === undefined ? undefined : suggestion(`Change it to ${JSON.stringify(meant)}`, rename(at, meant)),
      splitting(reference, command),
      removal(reference),
    ],
  };
}

/** `["a, b"]` for `["a", "b"]`. */
function splitting({ at }: Reference, { referable }: Command): Fix | undefined {
  const names = at.text.split(/\s*,\s*/);
  const isListed = outlineOf(at.file).parents.get(at.node)?.type === "ArrayExpression";
  if (!isListed || names.length < 2 || !names.every((name) => referable.has(name))) return undefined;
  return suggestion(
    "Make each name a string of its own",
    replace(at, names.map((name) => literal(name, at.file)).join(", ")),
  );
}

/** The option that a text names in another spelling, and the one whose name is nearest. */
function candidatesFor(
  text: string,
  owner: Field | undefined,
  { referable }: Command,
): { respelled?: string; near?: string } {
  const others = [...referable].filter(([, field]) => !field || field.key !== owner?.key);
  const fold = (name: string): string => (name.length > 2 ? name.toLowerCase() : name).replace(/[-_]/g, "");
  const isSame = (name: string): boolean => fold(name) === fold(text);
  const found =
    others.find(([key]) => isSame(key)) ??
    others.find(([, field]) => field?.names.some(({ spelling }) => isSame(spelling)));
  return {
    respelled: found?.[0],
    near: nearest(
      text,
      others.map(([key]) => key),
    ),
  };
}

/** Short names are all near each other, and a name that starts another is likely an option of its own. */
function isTypo(text: string, near: string | undefined): boolean {
  return near !== undefined && text.length > 3 && Math.abs(near.length - text.length) < 2;
}
