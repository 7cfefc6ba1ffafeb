import { kebabCase } from "@argwise/model";
import { combine, replaceSpan, suggestion, type Change } from "../edits/edit.js";
import { evaluate } from "../evaluate/evaluate.js";
import type { Value } from "../evaluate/value.js";
import type { FieldFacts } from "../libraries/values.js";
import type { Command } from "../model/command.js";
import type { DraftFinding } from "../model/draft-finding.js";
import { spellingOf, type Field } from "../model/field.js";
import { isRespelling } from "../model/near-match.js";
import { placeOf } from "../syntax/nodes.js";
import type { Read } from "../usage/values/trace.js";
import { usageOf, type Usage } from "../usage/values/usage.js";
import { usesOf, usesOfUndeclared, type ValueUse } from "../usage/values/uses.js";
import { isChooser } from "./common/choosers.js";
import { readOpposite } from "./common/read-edits.js";
import { nameOf } from "./common/shapes.js";
import type { Rule, RuleContext } from "./rule.js";

const rule = "valid-negation";

export const validNegation: Rule = {
  id: rule,
  level: "warn",
  description: "Require a switch to be able to change its value",
  *checkCommand(command, context) {
    for (const field of command.options) {
      const facts = context.library.values?.facts(field, command);
      const finding =
        facts &&
        (stuck(field, facts, command, context) ??
          lost(field, facts, command, context) ??
          overruled(field, context) ??
          neverFalse(field, facts, command, context));
      if (finding) yield finding;
    }
    yield* lostUndeclared(command, context);
  },
};

/** A switch whose default is the only value that it can give. */
function stuck(
  field: Field,
  { onlyGives, absent, edits }: FieldFacts,
  command: Command,
  context: RuleContext,
): DraftFinding | undefined {
  if (onlyGives === undefined || absent?.value.kind !== "primitive" || absent.value.value !== onlyGives)
    return undefined;
  // Code that asks where the value came from, or that sets it, can tell the difference.
  const usage = usageOf(context);
  const { written, sourced } = usage.trace;
  const { key } = field;
  const label = spellingOf(field);
  if (field.deprecated || field.hidden || sourced.has(key) || sourced.has(undefined) || written.has(key ?? ""))
    return undefined;
  // A switch that the program has no need to read only spells out the default.
  const isExplicit = !usage.mayRead(field) && usage.reads.some(({ values }) => values.command === command);
  if (isExplicit || isChooser(field, command)) return undefined;
  const negative = `--no-${label.replace(/^-+/, "")}`;
  if (command.options.some(({ names }) => names.some(({ spelling }) => spelling === negative))) return undefined;
  const drop = suggestion("Remove the default", absent.remove?.());
  const advice =
    onlyGives && label.startsWith("--") && !label.startsWith("--no-")
      ? `Add ${negative}, or remove the default.`
      : "Remove the default.";
  return {
    rule,
    // A wrapper that passes its arguments on does not show the default.
    at: absent.at.node.type === "SpreadElement" ? placeOf(absent.value) : absent.at,
    message: `${label} changes nothing: its value is ${onlyGives} whether or not it is given. ${advice}`,
    fixes: () => [advice.startsWith("Add") ? suggestion(`Add ${negative}`, edits?.addNegation?.()) : undefined, drop],
  };
}

/** A switch that cannot give false, though the program takes it for on unless it is false. */
function neverFalse(field: Field, facts: FieldFacts, command: Command, context: RuleContext): DraftFinding | undefined {
  const label = spellingOf(field);
  if (!facts.onlyGives || facts.absent || field.fallbacks?.length || !/^--(?!no-)/.test(label)) return undefined;
  const usage = usageOf(context);
  const { escaped, extended } = usage.trace;
  if (field.deprecated || field.hidden || escaped.has(field) || extended.has(command) || isChooser(field, command))
    return undefined;
  const { uses, isComplete } = usesOf(field, usage);
  const isOnUnlessFalse = ({ node, copy }: Read): boolean => {
    const own = uses.filter(({ read }) => read.node === node);
    const isAtOnce = ({ end }: ValueUse): boolean => end.node === (node.type === "Property" ? node.value : node);
    const isTurnedOn = own.some(
      (use) => isAtOnce(use) && use.kind === "fallback" && isConstant(evaluate(use.fallback, use.end.at.env), true),
    );
    const isCompared = own.every((use) => use.kind === "compare" && isConstant(use.constant, false));
    return !copy && (isTurnedOn || (isComplete && own.length > 0 && isCompared));
  };
  const reads = usage.readsOf(field);
  if (reads.length === 0 || !reads.every(isOnUnlessFalse)) return undefined;
  const negative = `--no-${label.slice(2)}`;
  return {
    rule,
    at: nameOf(field),
    message: `${label} changes nothing: the program takes it for on unless it is false, and no command line makes it false. Add ${negative}.`,
    fixes: () => [suggestion(`Add ${negative}`, facts.edits?.addNegation?.())],
  };
}

function isConstant(value: Value, constant: boolean): boolean {
  return value.kind === "primitive" && value.value === constant;
}

/** A `--no-x` whose `false` the program replaces, as in `options.x || true`. */
function overruled(field: Field, context: RuleContext): DraftFinding | undefined {
  const negative = field.names.find(({ spelling }) => spelling.startsWith("--no-"));
  if (!negative || field.value !== "none" || /^no[-A-Z]/.test(field.key ?? "no-")) return undefined;
  for (const use of usesOf(field, usageOf(context)).uses) {
    if (use.kind !== "fallback" || use.when !== "falsy" || use.whole.type !== "LogicalExpression") continue;
    const { env } = use.end.at;
    const { file } = env;
    if (!isConstant(evaluate(use.fallback, env), true)) continue;
    const start = file.text.indexOf("||", use.whole.left.range[1]);
    return {
      rule,
      at: placeOf({ node: use.whole, file }),
      other: { at: negative.at, message: `${negative.spelling} is declared here` },
      message: `${negative.spelling} has no effect: it gives false, which \`||\` replaces with true. Use \`??\`.`,
      fixes: () => [suggestion("Use ?? in place of ||", replaceSpan(file, { start, end: start + 2 }, "??"))],
    };
  }
  return undefined;
}

/** A `--no-x` that the library takes for the negation of `--x`. */
function lost(field: Field, facts: FieldFacts, { library }: Command, context: RuleContext): DraftFinding | undefined {
  const { lostNegation: name, negationIs, edits } = facts;
  if (!name) return undefined;
  const usage = usageOf(context);
  const positive = name.spelling.slice("--no-".length);
  const keys = usage.readsOf(field).map(({ key }) => key);
  const isRead = keys.some((key) => /^no[-A-Z]/.test(key) || key.length === 1);
  const isReadAsPositive = keys.some((key) => !/^no[-A-Z]/.test(key) && key.length > 1);
  if (negationIs !== "refused" && (!isRead || isReadAsPositive)) return undefined;
  const effect =
    negationIs === "refused"
      ? `refuses it as the unknown option \`${positive}\``
      : `sets \`${positive}\` to false, and never sets \`no-${positive}\``;
  return {
    rule,
    at: name.at,
    message: `${name.spelling} does not work: ${library.name} reads it as the negation of --${positive}, so it ${effect}. Declare \`${positive}\` with the default true, and read that.`,
    fixes: () => [
      negationIs === "declared"
        ? undefined
        : suggestion(
            `Declare --${positive} with the default true`,
            edits?.declarePositive?.(),
            invertedReads(field, positive, usage),
          ),
    ],
  };
}

/** The reads of a `no-x` that nothing declares, where the library stores `--no-x` as `x`. */
function* lostUndeclared(command: Command, context: RuleContext): Generator<DraftFinding> {
  if (!context.library.values?.guessing?.(command)?.negates) return;
  const usage = usageOf(context);
  for (const { read } of usesOfUndeclared(command, usage)) {
    const { key, name, at, values } = read;
    const { file } = at.env;
    const positive = /^no-(.+)/.exec(kebabCase(key))?.[1];
    // `--noCache` does set `noCache`, so that key is a mistake only where the help has the form with a dash.
    if (!positive || !(key.startsWith("no-") || file.text.includes(`--no-${positive}`))) continue;
    const isKnown = [...values.keys.keys(), ...usage.reads.map((each) => each.key)].some((each) =>
      isRespelling(each, positive),
    );
    if (isKnown) continue;
    const stored = key.startsWith("no-") ? positive : camelCase(positive);
    yield {
      rule,
      at: placeOf({ node: name, file }),
      message: `--no-${positive} has no effect: ${command.library.name} sets \`${stored}\` to false for it, and never sets \`${key}\`. Read \`${stored}\`.`,
      fixes: () => [suggestion(`Read \`${stored}\`, which is its opposite`, readOpposite(read, stored))],
    };
  }
}

function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
}

/** Turns each `values.noX` into `!values.x`. */
function invertedReads(field: Field, positive: string, usage: Usage): Change {
  const key = camelCase(positive);
  const reads = new Map(
    usage.readsOf(field).flatMap((read) => (/^no[-A-Z]/.test(read.key) ? [[read.node, read]] : [])),
  );
  return combine(...[...reads.values()].map((read) => readOpposite(read, key)));
}
