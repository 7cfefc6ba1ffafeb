import { checkScope, rootScope } from "@argwise/model";
import { spend, type Evaluation } from "../evaluate/env.js";
import { variantsOf } from "../flow/branches.js";
import type { Command } from "./command.js";
import type { Field, Positional } from "./field.js";
import { partyOf } from "./parties.js";
import type { CommandProblem, Party } from "./problem.js";
import { namesToSpec, positionalsToSpec, relationsToSpec, valuesToSpec, type FieldsSpec } from "./to-spec.js";

/** The steps that one look at a field counts as, which bounds the checks that look at each field many times. */
const STEPS_PER_FIELD = 5;

/** The sets of fields that are sure to be declared together, as far as the limit on steps allows. */
export function* togetherIn<T extends Field>(all: readonly T[], evaluation: Evaluation): Generator<T[]> {
  for (const fields of variantsOf(all)) {
    if (!spend(evaluation, all.length * STEPS_PER_FIELD)) return;
    yield fields;
  }
}

/**
 * Runs the runtime's checks on a command of a library that has none of its own. `requiredMayFollow` says whether a
 * list leaves arguments for the required positionals after it.
 */
export function checkFields(command: Command, evaluation: Evaluation, requiredMayFollow: boolean): CommandProblem[] {
  const { options, inherited, positionals, subcommands, references } = command;
  const inEach = <T extends Field>(all: T[], check: (fields: T[]) => CommandProblem[]): CommandProblem[] =>
    [...togetherIn(all, evaluation)].flatMap(check);
  const run = ({ spec, partyAt }: FieldsSpec, rules: string[], order: Positional[] = []): CommandProblem[] => {
    const problems = spec.fields.length > 0 ? checkScope(rootScope(spec)) : [];
    return problems
      .filter(({ rule }) => rules.includes(rule))
      .map(({ at, other, ...problem }) => ({
        ...problem,
        ...between(partyAt(at), other && partyAt(other)),
        positionals: () => order.map((field) => partyOf(field, command)),
      }));
  };
  const checkNames = (fields: Field[]): CommandProblem[] => run(namesToSpec(fields, command), ["no-duplicate-names"]);
  const checkOrder = (fields: Positional[]): CommandProblem[] => {
    const rules = ["positional-order", "no-conflicting-positionals", "no-greedy-list"];
    return run(positionalsToSpec(fields, command, requiredMayFollow), rules, fields);
  };
  const checkRelations = (fields: Field[]): CommandProblem[] => {
    if (references.length === 0 && !fields.some(({ references, env }) => references?.length || env)) return [];
    // Each name that is not found is compared with every option.
    const all = [command, ...fields].flatMap(({ references = [] }) => references);
    const dangling = all.filter(({ at }) => !command.referable.has(at.text));
    if (!spend(evaluation, dangling.length * command.referable.size * STEPS_PER_FIELD)) return [];
    return run(relationsToSpec(fields, command), ["valid-references", "no-unsatisfiable", "no-duplicate-env"]);
  };
  const values = valuesToSpec([...options, ...positionals], command);
  return [
    ...(options.length > 0 ? inEach([...inherited, ...options], checkNames) : []),
    ...inEach(subcommands, checkNames),
    ...inEach(positionals, checkOrder),
    ...(options.length > 0 ? inEach(options, checkRelations) : checkRelations([])),
    ...run(values, ["valid-default", "no-useless-settings", "no-unsatisfiable"]),
  ];
}

/** Two parties, and where a finding about them stands. */
export function between(party: Party, other: Party | undefined): Pick<CommandProblem, "party" | "other" | "marks"> {
  // A reference that is written elsewhere becomes wrong where its option joins the command.
  const rival = other ? other.field !== party.field && other.field?.joined : party.reference?.at;
  const joined: CommandProblem["marks"]["joined"] = party.field && rival ? [party.field.joined, rival] : undefined;
  return { party, other, marks: { at: party.at, otherAt: other?.at, joined } };
}
