import { kebabCase, type Site } from "@argwise/model";
import { suggestion } from "../../edits/edit.js";
import { spend } from "../../evaluate/env.js";
import { freeName } from "../../model/free-names.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Reference } from "../../model/field.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { rename } from "../../model/rewrite.js";
import type { Subject } from "./check.js";
import { Lowering, STEPS_PER_FIELD } from "./lowering.js";
import { badReference, removal } from "./references.js";

interface Source {
  /** Absent for the references that belong to no option. */
  field?: Field;
  conflicts: Reference[];
  requires: Reference[];
}

/** `valid-references`, `no-unsatisfiable` and `no-duplicate-env`, for options that are sure to be declared together. */
export function brokenRelations(options: readonly Field[], subject: Subject): DraftFinding[] {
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
  const partAt = (site: Site): SourceRef => referenceAt(site)?.at ?? lowering.sourceOf(site).field!.site;

  return lowering.problems().flatMap((problem): DraftFinding | [] => {
    const { rule, at, other, message } = problem;
    if (!/^(valid-references|no-unsatisfiable|no-duplicate-env)$/.test(rule)) return [];
    const { field } = lowering.sourceOf(at);
    const reference = referenceAt(at)!;
    if (rule === "valid-references") return badReference(reference, field, problem, subject) ?? [];
    const rival = lowering.sourceOf(other!).field!;
    const joined: DraftFinding["joined"] = [field!.joined, rival.joined];
    if (rule === "no-unsatisfiable") {
      const fixes: DraftFinding["fixes"] = () => [
        removal(reference, ...mirrorsOf(reference, field!, command)),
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
    const fixes: DraftFinding["fixes"] = () => [suggestion(`Change it to ${name}`, rename(env, name))];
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

/** Two options often state their conflict on both sides, and either side keeps it alive. */
function mirrorsOf({ at, demand }: Reference, field: Field, { referable }: Command): Reference[] {
  const theirs = demand === "conflicts" ? (referable.get(at.text)?.references ?? []) : [];
  return theirs.filter((other) => other.demand === "conflicts" && referable.get(other.at.text) === field);
}

function lower(options: readonly Field[], command: Command): Lowering<Source> {
  const taken = new Set<string>();
  const names = new Map<Field | undefined, string>();
  for (const field of options) {
    names.set(
      field,
      freeName([field.label.replaceAll("`", "")], (name) => taken.has(name), " "),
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
