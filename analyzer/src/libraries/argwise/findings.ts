import { builderSettings, unknownSettings } from "@argwise/model";
import { suggestion } from "../../edits/edit.js";
import { removeItem } from "../../edits/lists.js";
import { replaceKey } from "../../edits/strings.js";
import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { exportPath, itemAt, stringOf } from "../../evaluate/value.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { isWithin, placeOf, type Origin } from "../../syntax/nodes.js";
import { repeatedKey, type RepeatedKey } from "../common/repeated.js";
import type { ArgwiseCall } from "./builders.js";
import { declarationsIn } from "./declarations.js";
import { ownFields, slotAt, type DeclaredClass, type DeclaredField } from "./declared.js";
import { useValueType } from "./edits/habits.js";
import { MAKER_SETTINGS } from "./vocabulary.js";

/** The mistakes that JavaScript hides from the runtime's checks: what is overwritten, and what a call throws away. */
export function findingsIn(top: Env): DraftFinding[] {
  const { classes, calls } = declarationsIn(top);
  return [
    ...classes.flatMap((owner) => [...fieldsTwice(owner), ...ownFields(owner).flatMap(entriesTwice)]),
    ...classes.flatMap(ownFields).flatMap(foreignType),
    ...calls.flatMap((call) => unknownSettingsIn(call, top)),
  ];
}

function keyOf(text: string, key: Origin, item: Origin["node"]): RepeatedKey {
  return { node: key.node, file: key.file, trail: [], text, item: { node: item, file: key.file } };
}

function fieldsTwice({ overwritten }: DeclaredClass): DraftFinding[] {
  return overwritten.map(({ field, by }) =>
    repeatedKey(
      keyOf(by.name, field.key, field.settings.holder.node),
      keyOf(by.name, { node: by.key, file: by.file }, by.property),
    ),
  );
}

/** Overriding an entry that a spread brings is deliberate. */
function entriesTwice({ spec, call, settings }: DeclaredField): DraftFinding[] {
  const table = spec.kind === "subcommand" ? itemAt(call.args, 0) : undefined;
  if (table?.kind !== "object") return [];
  return table.replaced.flatMap(([name, lost]) => {
    const kept = table.members.get(name)!;
    if (kept.via || lost.via || !isWithin(lost, settings.holder)) return [];
    const [earlier, later] = [lost, kept].map(({ key, file, property }) => keyOf(name, { node: key, file }, property));
    return repeatedKey(earlier!, later!);
  });
}

/** A type as other parsers write it, which the runtime refuses. */
function foreignType(field: DeclaredField): DraftFinding[] {
  const slot = builderSettings[field.spec.kind].includes("type") ? slotAt(field.settings, ["type"]) : undefined;
  const value = slot?.value();
  const global = value && /^(String|Number|Boolean|BigInt|Array|Date|URL)$/.exec(exportPath(value, "globalThis") ?? "");
  const name = stringOf(value) ?? global?.[0];
  if (!slot || name === undefined || !isWithin(slot, field.settings.holder)) return [];
  const message = `The type of \`${field.spec.name}\` is not a value type such as integer(), so the runtime refuses the class.`;
  return [
    { rule: "no-useless-settings", at: placeOf(slot), message, fixes: () => [useValueType(field, name.toLowerCase())] },
  ];
}

/** A value type or `lazy()` keeps no settings that it does not know. */
function unknownSettingsIn({ node, name }: ArgwiseCall, top: Env): DraftFinding[] {
  const known = MAKER_SETTINGS.get(name);
  const call = known && evaluate(node, top);
  const settings = call?.kind === "call" ? itemAt(call.args, name === "lazy" ? 1 : 0) : undefined;
  if (settings?.kind !== "object") return [];
  const problems = unknownSettings([...settings.members.keys()], known!, `${name}()`);
  return problems.flatMap(({ rule, subject, message, suggestion: meant }) => {
    const member = settings.members.get(subject)!;
    // A constant may serve something else too.
    if (!isWithin(member, call!)) return [];
    const key = { node: member.key, file: member.file };
    const fixes: DraftFinding["fixes"] = () => [
      meant ? suggestion(`Change it to "${meant}"`, replaceKey(key, member.property, meant)) : undefined,
      suggestion(`Remove "${subject}"`, removeItem({ ...key, node: member.property })),
    ];
    return { rule, at: placeOf(key), message, fixes };
  });
}
