import { kebabCase, type Site } from "@argwise/model";
import type { Fix } from "../../api.js";
import { suggestion } from "../../edits/edit.js";
import { freeName, freeShortName } from "../../model/free-names.js";
import { addTo } from "../../syntax/outline.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name } from "../../model/field.js";
import type { Claim } from "../../libraries/behavior.js";
import { isShared } from "../../flow/source-ref.js";
import { rename } from "../../model/rewrite.js";
import type { Subject } from "./check.js";
import { Lowering } from "./lowering.js";

/** `no-duplicate-names`, for options or for subcommands that are sure to be declared together. */
export function duplicateNames(fields: readonly Field[], kind: "option" | "command", subject: Subject): DraftFinding[] {
  const { command, behavior } = subject;
  const lowering = new Lowering<Field>();
  fields.forEach((field, index) => {
    const aliases = field.names.map(({ claim }) => claim);
    lowering.add({ name: String(index), kind: "option", settings: { long: false, aliases } }, field);
  });
  const claimAt = (site: Site): Claim => {
    const field = lowering.sourceOf(site);
    return { field, name: field.names[site.setting[1] as number]! };
  };
  const inherited = new Set(command.inherited);
  const clashes = new Map<string, [earlier: Claim, later: Claim, consequence: string][]>();
  for (const { rule, at, other } of lowering.problems()) {
    if (rule !== "no-duplicate-names") continue;
    const [earlier, later] = [claimAt(other!), claimAt(at)];
    const consequence =
      kind === "option" ? behavior.sharedName(earlier, later) : behavior.sharedCommand?.(earlier, later);
    const pair = `${other!.fields[0]!.name},${at.fields[0]!.name}`;
    if (consequence && !inherited.has(later.field)) addTo(clashes, pair, [earlier, later, consequence]);
  }
  const all = kind === "option" ? [...command.inherited, ...command.options] : command.subcommands;
  let taken: Set<string> | undefined;
  const takenNames = (): Set<string> => (taken ??= new Set(all.flatMap(({ names }) => names.map(bareOf))));

  // Two declarations that share several names are one mistake.
  return [...clashes.values()].map((shared): DraftFinding => {
    const [earlier, later, consequence] = shared.find(([, { name }]) => name.role === "main") ?? shared[0]!;
    const show = (text: string): string => (kind === "option" ? text : JSON.stringify(text));
    const [first, second, name] = [earlier.field.label, later.field.label, later.name.spelling].map(show);
    const whose = inherited.has(earlier.field) ? `The outer command's ${first}` : first;
    const fault = first === second ? `${name} is declared twice` : `${whose} and ${second} both claim ${name}`;
    // What other commands use too, or what is written nowhere, is the worse one to change.
    const isFixed = ({ name }: Claim): boolean => name.role === "implied" || isShared(name.at);
    const target = isFixed(later) && !isFixed(earlier) && !inherited.has(earlier.field) ? earlier : later;
    const isAlone = shared.filter(([, { name }]) => name.role !== "implied").length < 2;
    return {
      rule: "no-duplicate-names",
      at: later.name.at,
      other: { at: earlier.name.at, message: "The other claim on this name" },
      joined: [later.field.joined, earlier.field.joined],
      message: `${fault}. ${consequence}`,
      fixes: () => [...(isAlone ? freeing(target, kind, takenNames()) : []), removal(target, isAlone)],
    };
  });
}

function bareOf({ spelling }: Name): string {
  return spelling.replace(/^-+/, "");
}

function freeing({ field, name }: Claim, kind: "option" | "command", taken: Set<string>): (Fix | undefined)[] {
  if (name.role === "implied" || name.claim === "$0") return [];
  const isTaken = (text: string): boolean => taken.has(text) || (text.length > 1 && taken.has(kebabCase(text)));
  const bare = bareOf(name);
  const own = field.key ?? bare;
  const suited = kind === "option" && own.length > 1 ? [kebabCase(own)] : [];
  const free = bare.length === 1 ? freeShortName(own, isTaken) : freeName([bare, ...suited], isTaken);
  if (free === undefined) return [];
  const [spelled, written] = [name.spelling, name.at.text].map((text) => /^-*/.exec(text)![0] + free);
  return [suggestion(`Change it to ${spelled}`, rename(name.at, written!))];
}

function removal({ field, name }: Claim, isAlone: boolean): Fix | undefined {
  if (isAlone && name.remove) return suggestion(`Remove ${name.spelling} from ${field.label}`, name.remove());
  return suggestion(`Remove this declaration of ${field.label}`, field.remove?.());
}
