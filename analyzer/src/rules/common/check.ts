import { spend, type Evaluation } from "../../evaluate/env.js";
import { variantsOf, type Branch } from "../../flow/branches.js";
import type { LibraryBehavior } from "../../libraries/behavior.js";
import { libraryOf } from "../../libraries/registry.js";
import type { Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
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

export function sharedFindings(command: Command, evaluation: Evaluation): DraftFinding[] {
  if (command.library.name === "argwise") return [];
  const subject = { command, behavior: libraryOf(command).behavior(command), evaluation };
  const { options, inherited, positionals, subcommands, references } = subject.command;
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
