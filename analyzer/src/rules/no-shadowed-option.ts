import { suggestion } from "../edits/edit.js";
import { placeOfRef } from "../flow/source-ref.js";
import type { Shadowed } from "../libraries/values.js";
import type { Command } from "../model/command.js";
import type { Field } from "../model/field.js";
import { isWithin } from "../syntax/nodes.js";
import type { Visit } from "../usage/values/trace.js";
import { usageOf } from "../usage/values/usage.js";
import type { Rule, RuleContext } from "./rule.js";

export const noShadowedOption: Rule = {
  id: "no-shadowed-option",
  level: "warn",
  description: "Disallow a subcommand's option that a parent takes first",
  *checkCommand(command, context) {
    const all = context.library.values?.shadowed?.(command) ?? [];
    const reported = new Set<Field>();
    for (const shadowed of all.toSorted((a, b) => Number(b.name.role === "main") - Number(a.name.role === "main"))) {
      const { field, name, taker, release, isOnlyBefore } = shadowed;
      if (isOnlyBefore || field.builtIn || reported.has(field) || getsParentsValue(shadowed, command, context))
        continue;
      reported.add(field);
      const parent = taker.command.parent && taker.command.name ? `\`${taker.command.name}\`` : "the program";
      const child = command.name ? `\`${command.name}\`` : "the subcommand";
      const effect = taker.field.builtIn ? "prints the version and exits" : `takes it first`;
      yield {
        rule: this.id,
        // The place where both commands meet is often a loader far from either.
        at: placeOfRef(name.at),
        related: [{ ...placeOfRef(taker.name.at), message: `The parent's ${name.spelling}` }],
        message: `${name.spelling} never reaches ${child}: ${parent} has that name too, and ${effect}. Give one of them another name${release ? ", or let the parent take options only before the subcommand" : ""}.`,
        fixes: () => [
          release && suggestion(release.title, release.change()),
          suggestion(`Remove ${name.spelling}`, name.remove?.()),
        ],
      };
    }
  },
};

/** Whether code that may run for the subcommand may read the value where the parent keeps it. */
function getsParentsValue({ field, taker }: Shadowed, command: Command, context: RuleContext): boolean {
  if (taker.field.builtIn) return false;
  const usage = usageOf(context).complete();
  // The handler may be added where source does not show it.
  if (command.handlers.length === 0 && usage.readsOf(field).length === 0) return true;
  if (taker.field.key !== field.key) return false;
  const own = command.handlers.map(({ value }) => value.node);
  const others = context.commands
    .flatMap(({ handlers }) => handlers.map(({ value }) => value))
    .filter(({ node }) => !own.includes(node));
  const isForOther = ({ node, at }: Visit): boolean => {
    let first = at.route;
    while (first?.before) first = first.before;
    const start = first?.callee ?? { node, file: at.env.file };
    return others.some((handler) => isWithin(start, handler));
  };
  const visits = [...usage.readsOf(taker.field), ...(usage.trace.escaped.get(taker.field) ?? [])];
  const isHeard =
    context.library.values?.facts(taker.field, taker.command).actsAlone && usage.readsOf(field).length === 0;
  return !!isHeard || visits.some((visit) => !visit || !isForOther(visit));
}
