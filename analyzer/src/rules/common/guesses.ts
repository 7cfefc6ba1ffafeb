import { kebabCase } from "@argwise/model";
import { placeOfRef } from "../../flow/source-ref.js";
import { commandsUnder, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import { spellingOf, type Field } from "../../model/field.js";
import { placeOf } from "../../syntax/nodes.js";
import { misreadsIn } from "../../usage/values/misreads.js";
import { usageOf } from "../../usage/values/usage.js";
import { usesOf, usesOfUndeclared, type ValueUses } from "../../usage/values/uses.js";
import type { RuleContext } from "../rule.js";

/** With one of these a program prints something and exits, whatever else the line has. */
const ENDS_RUN = /^(h|help|v|V|version|\?)$/;
const NEGATIVE = /^no[-A-Z]/;
/** How many switches a message names. */
const MAX_NAMED = 4;

/** The options that a program uses as switches, and to which its parser gives the next argument. They have one repair. */
export function untypedSwitches(command: Command, context: RuleContext): Omit<DraftFinding, "rule"> | undefined {
  const { values, name } = context.library;
  const guessing = values?.guessing?.(command);
  if (!values || !guessing) return undefined;
  const usage = usageOf(context);
  const takesArguments =
    commandsUnder(command).some(({ positionals }) => positionals.length > 0) ||
    usage.reads.some((read) => read.key === guessing.restKey && read.values.command === command);
  if (!takesArguments) return undefined;

  const switches = command.options
    .filter((field) => isUntyped(field) && isOnlyTested(usesOf(field, usage)))
    .map((field) => ({ label: spellingOf(field), at: placeOfRef(field.names[0]?.at ?? field.site) }));
  for (const undeclared of usesOfUndeclared(command, usage)) {
    const { key, name: node, at, values: set } = undeclared.read;
    const isOther = ENDS_RUN.test(key) || NEGATIVE.test(key) || misreadsIn(usage).some(({ read }) => read.key === key);
    if (isOther || (values.optionBehind && !set.keepsAny) || !isOnlyTested(undeclared.all())) continue;
    const label = key.length > 1 ? `--${values.optionBehind?.(key, command)?.name ?? kebabCase(key)}` : `-${key}`;
    switches.push({ label, at: placeOf({ node, file: at.env.file }) });
  }
  const [first, ...others] = switches.sort(
    (a, b) => a.at.path.localeCompare(b.at.path, "en") || a.at.start - b.at.start,
  );
  if (!first) return undefined;
  const named = others.slice(0, MAX_NAMED).map(({ label }) => label);
  const more = others.length > MAX_NAMED ? ` and ${others.length - MAX_NAMED} more` : "";
  return {
    at: first.at,
    related: others.map(({ label, at }) => ({ ...at, message: `${label} is a switch too` })),
    message: `\`${first.label} word\` loses the word: ${name} does not know that ${first.label} is a switch, and takes the next argument for its value. ${guessing.advice}${named.length > 0 ? ` Do the same for ${named.join(", ")}${more}.` : ""}`,
  };
}

function isUntyped({ value, type, partial, builtIn, fallbacks, choices, settings, names }: Field): boolean {
  const isOrdinary = !builtIn && !names.some(({ claim }) => ENDS_RUN.test(claim) || NEGATIVE.test(claim));
  return (
    value === "optional" &&
    !type &&
    !partial &&
    !fallbacks?.length &&
    !choices &&
    !settings?.has("coerce") &&
    isOrdinary
  );
}

function isOnlyTested({ uses, isComplete }: ValueUses): boolean {
  const kinds = new Set(uses.map(({ kind }) => kind));
  return isComplete && kinds.has("test") && [...kinds].every((kind) => kind === "test" || kind === "fallback");
}
