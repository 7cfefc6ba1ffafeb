import { kebabCase } from "@argwise/model";
import { suggestion } from "../edits/edit.js";
import { isShared } from "../flow/source-ref.js";
import type { ValueSet } from "../libraries/values.js";
import { ancestorsOf, type Command } from "../model/command.js";
import { spellingOf, type Field } from "../model/field.js";
import { placeOf } from "../syntax/nodes.js";
import { textOf } from "../syntax/nodes.js";
import { isReadByHand } from "../usage/values/by-hand.js";
import { misreadsIn } from "../usage/values/misreads.js";
import { runsBefore } from "../usage/values/order.js";
import type { Read } from "../usage/values/trace.js";
import { usageOf, type Usage } from "../usage/values/usage.js";
import { usesOf } from "../usage/values/uses.js";
import { isChooser } from "./common/choosers.js";
import { nameOf } from "./common/shapes.js";
import type { Rule, RuleContext } from "./rule.js";

/** Help that tells users that an option is only accepted. */
const EXCUSED =
  /deprecat|\bignored\b|\bno-?op\b|no effect|compat|legacy|obsolete|unused|not (yet )?(used|implemented|supported)|does nothing|\breserved\b/i;
/** Colour libraries look for these in `process.argv`. */
const READ_BY_OTHERS = /^--(no-)?colou?rs?$/;

export const noUnusedOption: Rule = {
  id: "no-unused-option",
  level: "warn",
  description: "Disallow an option that the program never reads",
  *checkCommand(command, context) {
    const { values } = context.library;
    if (!values || !runs(command)) return;
    const parse = values.parseOf?.(command);
    const late = command.options.filter(({ joined }) => parse && runsBefore(parse, joined));
    for (const field of late) {
      yield {
        rule: this.id,
        at: nameOf(field),
        message: `${spellingOf(field)} is declared after the arguments are parsed, so the parser does not know it. Move the parse after it.`,
      };
    }
    const usage = usageOf(context);
    // A program that reads none of its options is still being written.
    if (!usage.reads.some(({ values }) => values.command === command && hasOptions(values, command))) return;
    const fields = [
      ...command.options,
      ...command.positionals,
      ...ancestorsOf(command).flatMap(({ options }) => options),
    ];
    const isAnyUsed = (): boolean => fields.some((field) => mayUse(field, usage));
    for (const field of command.options.filter((each) => !late.includes(each))) {
      if (!isMeantToBeRead(field, command) || mayUse(field, usage) || (usage.mayRead(field) && !isAnyUsed())) continue;
      const { actsAlone, onlyGives, absent, edits } = values.facts(field, command);
      // A switch may only spell out what the program does anyway, or confirm it.
      const isExplicit =
        absent?.value.kind === "primitive" && onlyGives !== undefined && absent.value.value === onlyGives;
      const isStatement = field.value === "none" && (isExplicit || !!field.required || isChooser(field, command));
      if (actsAlone || isStatement || isInParent(field, command) || !isUnusedEverywhere(field, context)) continue;
      const [read] = usage.readsOf(field);
      yield {
        rule: this.id,
        at: nameOf(field),
        message: `${spellingOf(field)} is accepted and has no effect, because ${read ? "its value is passed on and never used" : "nothing reads its value"}. Use it, or remove it.`,
        related: read && [{ ...placeOf({ node: read.name, file: read.at.env.file }), message: "It is read here" }],
        fixes: () => [
          suggestion(`Remove ${spellingOf(field)}`, field.remove?.() ?? edits?.remove?.()),
          suggestion(`Mark ${spellingOf(field)} as deprecated`, edits?.deprecate?.()),
        ],
      };
    }
  },
};

/** False for an object beside the options, such as a result that has them in `flags`. */
function hasOptions({ keys }: ValueSet, { options }: Command): boolean {
  return [...keys.values()].some((fields) => fields.some((field) => options.includes(field)));
}

/** Whether a field is read, and its value then may have any effect. */
function mayUse(field: Field, usage: Usage): boolean {
  const reads = usage.readsOf(field);
  if (reads.length === 0 || reads.some(isAcknowledged)) return usage.mayRead(field);
  // A parameter that is not used shows where it is declared, and other linters report it.
  const { uses, isComplete, isArgument } = usesOf(field, usage);
  return uses.length > 0 || !isComplete || isArgument;
}

/** Whether a command above has the name too, and so may get the value. no-shadowed-option is about that. */
function isInParent({ names }: Field, command: Command): boolean {
  const above = ancestorsOf(command).flatMap(({ options }) => options.flatMap((option) => option.names));
  return names.some(({ claim, role }) => role === "main" && above.some((name) => name.claim === claim));
}

/** Whether a read is there to drop the value: `{ verbose, ...rest }`, or `{ verbose: _verbose }`. A probe is a use. */
function isAcknowledged({ node, at }: Read): boolean {
  if (node.type !== "Property") return node.type !== "MemberExpression";
  const pattern = at.env.outline.parents.get(node);
  const hasRest = pattern?.type === "ObjectPattern" && pattern.properties.at(-1)?.type === "RestElement";
  return hasRest || (node.value.type === "Identifier" && node.value.name.startsWith("_"));
}

/** Whether source shows that a command is run, and so all the code that gets its values. */
function runs(command: Command): boolean {
  const root = ancestorsOf(command).at(-1) ?? command;
  return !!root.isParsed || (!!command.owner && command.extent === "whole" && command.handlers.length > 0);
}

function isMeantToBeRead(field: Field, { site }: Command): boolean {
  const { key, partial, builtIn, deprecated, hidden, help, names, joined } = field;
  if (key === undefined || partial || builtIn || deprecated || hidden || EXCUSED.test(help ?? "")) return false;
  // The name of a table may say the same as help: `...ignoredFlags`.
  const tables = field.site.trail.filter(({ node }) => node.type === "SpreadElement").map(textOf);
  if (tables.some((text) => /^\.\.\.\w+$/.test(text) && EXCUSED.test(kebabCase(text)))) return false;
  // Commands that this reading does not show may share a declaration in another file.
  const isShareable = (isShared(field.site) || field.site.file !== joined.file) && field.site.file !== site?.file;
  return !isShareable && !names.some(({ spelling }) => READ_BY_OTHERS.test(spelling));
}

/** One declaration may serve several commands, and is needed if any of them reads it. */
function isUnusedEverywhere(field: Field, context: RuleContext): boolean {
  const usage = usageOf(context).complete();
  const place = (each: Field): unknown => (each.names[0]?.at ?? each.site).node;
  const copies = context.commands.flatMap(({ options }) =>
    options.filter((each) => place(each) === place(field) && each.key === field.key),
  );
  // A read under the wrong key is the same mistake, and has a better fix.
  const isMisread = misreadsIn(usage).some(({ meant, elsewhere }) => (elsewhere ?? meant)?.field === field);
  return !isMisread && !copies.some((each) => mayUse(each, usage)) && !isReadByHand(field, context.evaluation);
}
