import type { SourceFile, Stats } from "../../api.js";
import { spend, type Evaluation } from "../../evaluate/env.js";
import type { Reader, Report } from "../../reader.js";
import { variantsOf, type Branch } from "../../flow/branches.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { LibraryBehavior } from "../behavior.js";
import type { Library } from "../library.js";
import { checkedStepsOf, placeIn, placeOfRef, type SourceRef } from "../../flow/source-ref.js";
import { commandsIn } from "../../program/reading.js";
import { implementations } from "../../rules/registry.js";
import { duplicateNames } from "./names.js";
import { misplacedPositionals } from "./positionals.js";
import { STEPS_PER_FIELD } from "./lowering.js";
import { brokenRelations } from "./relations.js";
import { badValues } from "./values.js";

/** A command under check. */
export interface Subject {
  command: Command;
  behavior: LibraryBehavior;
  evaluation: Evaluation;
}

/** Runs the shared rules on what a library's reader finds. */
export function readerOf(library: Library): Reader {
  return {
    library: library.name,
    read(top, wanted) {
      if (!library.prefilter.test(top.file.text)) return { reports: [] };
      const commands = commandsIn(top, library);
      const findings = commands.flatMap((command) =>
        mistakesOf({ command, behavior: library.behavior(command), evaluation: top.evaluation }),
      );
      const context = { library, commands, evaluation: top.evaluation };
      for (const rule of implementations.filter(({ id }) => wanted(id))) {
        for (const command of commands) findings.push(...(rule.checkCommand?.(command, context) ?? []));
      }
      return {
        reports: findings.flatMap((mistake) => place(mistake, top.file) ?? []),
        stats: statsOf(commands, top.file),
      };
    },
  };
}

function mistakesOf(subject: Subject): DraftFinding[] {
  const { options, inherited, positionals, subcommands, references, findings } = subject.command;
  const inEach = <T extends { branch: Branch | undefined }>(
    all: T[],
    check: (fields: T[]) => DraftFinding[],
  ): DraftFinding[] => {
    const found: DraftFinding[][] = [];
    for (const fields of variantsOf(all)) {
      if (!spend(subject.evaluation, all.length * STEPS_PER_FIELD)) break;
      found.push(check(fields));
    }
    return found.flat();
  };
  return [
    ...findings,
    ...(options.length > 0
      ? inEach([...inherited, ...options], (fields) => duplicateNames(fields, "option", subject))
      : []),
    ...inEach(subcommands, (fields) => duplicateNames(fields, "command", subject)),
    ...inEach(positionals, (fields) => misplacedPositionals(fields, subject)),
    ...(options.length === 0 && references.length > 0 ? brokenRelations([], subject) : []),
    ...inEach(options, (fields) => brokenRelations(fields, subject)),
    ...badValues(subject),
  ];
}

function place({ rule, at, other, joined, message, fixes }: DraftFinding, file: SourceFile): Report | undefined {
  const isOurs = joined && checkedStepsOf(at, other?.at) === 0;
  const here = placeIn(file, at, other?.at) ?? (isOurs ? placeIn(file, ...joined) : undefined);
  if (!here) return undefined;
  const related = other ? [{ ...placeOfRef(other.at), message: other.message }] : [];
  if (at.file !== file) related.unshift({ ...placeOfRef(at), message: "Where it is written" });
  return { rule, at: here, message, related, fixes };
}

/** A declaration counts in the file where it is checked, and once however often the code around it runs. */
function statsOf(commands: readonly Command[], file: SourceFile): Omit<Stats, "library"> | undefined {
  const count = (parts: readonly (SourceRef | undefined)[]): number => {
    const own = parts.filter((part): part is SourceRef => !!part && !!placeIn(file, part));
    return new Set(own.map((part) => Object.values(placeOfRef(part)).join())).size;
  };
  const fields = commands.flatMap(({ options, positionals }) => [...options, ...positionals]);
  const unread = (kind: string): SourceRef[] =>
    commands.flatMap(({ unread }) => unread.filter((each) => each.kind === kind).map(({ at }) => at));
  const stats = {
    commands: count(commands.map(({ site }) => site)),
    options: count(fields.filter(({ partial }) => !partial).map(({ names, site }) => names[0]?.at ?? site)),
    unknownCommands: count(unread("command")),
    unknownOptions: count([...fields.filter(({ partial }) => partial).map(({ site }) => site), ...unread("option")]),
  };
  return Object.values(stats).some(Boolean) ? stats : undefined;
}
