import { kebabCase, nearest, type Problem, type Site } from "@argwise/model";
import type { Fix } from "../../api.js";
import { replace, suggestion } from "../../edits/edit.js";
import { spend } from "../../evaluate/env.js";
import { freeName } from "../../fixes/free-names.js";
import { outlineOf } from "../../syntax/outline.js";
import type { Declared, Field, Mistake, Reference } from "../model/declared.js";
import { isShared, type Part } from "../model/parts.js";
import { literal, rename } from "../model/rewrite.js";
import type { Subject } from "./check.js";
import { Lowering, STEPS_PER_FIELD } from "./lowering.js";

interface Source {
  /** Absent for the references that belong to no option. */
  field?: Field;
  conflicts: Reference[];
  requires: Reference[];
}

/** `valid-references`, `no-unsatisfiable` and `no-duplicate-env`, for options that are sure to be declared together. */
export function brokenRelations(options: readonly Field[], subject: Subject): Mistake[] {
  const { command, evaluation } = subject;
  if (command.references.length === 0 && !options.some(({ references, env }) => references?.length || env)) return [];
  // Each name that is not found is compared with every option.
  const dangling = [command, ...options]
    .flatMap(({ references = [] }) => references)
    .filter(({ at }) => !command.referable.has(at.text));
  if (!spend(evaluation, dangling.length * command.referable.size * STEPS_PER_FIELD)) return [];
  const lowering = lower(options, command);
  const referenceAt = (site: Site): Reference | undefined =>
    lowering.sourceOf(site)[site.setting[0] as "conflicts" | "requires"]?.[site.setting[1] as number];
  const partAt = (site: Site): Part => referenceAt(site)?.at ?? lowering.sourceOf(site).field!.site;

  return lowering.problems().flatMap((problem): Mistake | [] => {
    const { rule, at, other, message } = problem;
    if (!/^(valid-references|no-unsatisfiable|no-duplicate-env)$/.test(rule)) return [];
    const { field } = lowering.sourceOf(at);
    const reference = referenceAt(at)!;
    if (rule === "valid-references") return badReference(reference, field, problem, subject) ?? [];
    const rival = lowering.sourceOf(other!).field!;
    const joined: Mistake["joined"] = [field!.joined, rival.joined];
    if (rule === "no-unsatisfiable") {
      const fixes: Mistake["fixes"] = () => [
        removal(reference),
        other!.setting[0] === "required"
          ? suggestion(`Make ${rival.label} optional`, rival.required?.undo())
          : undefined,
      ];
      return {
        rule,
        at: reference.at,
        other: { at: partAt(other!), message: "The other side" },
        joined,
        message,
        fixes,
      };
    }
    // `--x` and `--no-x` are one setting.
    if (field!.key === rival.key) return [];
    const env = field!.env!;
    const name = `${env.text}_${kebabCase(field!.key ?? "other")
      .toUpperCase()
      .replaceAll("-", "_")}`;
    const fixes: Mistake["fixes"] = () => [suggestion(`Change it to ${name}`, rename(env, name))];
    return {
      rule,
      at: env,
      other: { at: rival.env!, message: "The other option that reads it" },
      joined,
      message,
      fixes,
    };
  });
}

function lower(options: readonly Field[], command: Declared): Lowering<Source> {
  const taken = new Set<string>();
  const names = new Map<Field | undefined, string>();
  for (const field of options) {
    names.set(
      field,
      freeName([field.label], (name) => taken.has(name), " "),
    );
    taken.add(names.get(field)!);
  }
  /** A field that has a value even when it is not given. */
  const maySupplyItself = ({ fallbacks, partial }: Field): boolean => !!partial || !!fallbacks?.length;
  const lowering = new Lowering<Source>();
  for (const field of [...options, undefined]) {
    const source: Source = { field, conflicts: [], requires: [] };
    const lists = { conflicts: [] as string[], requires: [] as string[] };
    for (const reference of (field ?? command).references ?? []) {
      const { at, demand } = reference;
      const named = command.referable.get(at.text);
      const target = named && named.key === field?.key ? field : named;
      const holds = demand && target && (demand === "conflicts" || !maySupplyItself(target));
      const key = command.referable.has(at.text) ? holds && names.get(target) : `?${at.text}`;
      if (!key) continue;
      source[demand ?? "requires"].push(reference);
      lists[demand ?? "requires"].push(key);
    }
    const required = !!field?.required && !maySupplyItself(field);
    const settings = { long: false as const, required, env: field?.env?.text, ...lists };
    lowering.add({ name: names.get(field) ?? "", kind: "option", settings }, source);
  }
  return lowering;
}

function removal(reference: Reference): Fix | undefined {
  return suggestion(`Remove ${JSON.stringify(reference.at.text)} from ${reference.setting}`, reference.remove?.());
}

function badReference(
  reference: Reference,
  owner: Field | undefined,
  { kind }: Problem,
  subject: Subject,
): Mistake | undefined {
  const { command, conduct } = subject;
  const { at, setting } = reference;
  const isSelf = kind === "itself";
  const consequence = conduct.badReference?.(reference, isSelf);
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
function splitting({ at }: Reference, { referable }: Declared): Fix | undefined {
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
  { referable }: Declared,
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
