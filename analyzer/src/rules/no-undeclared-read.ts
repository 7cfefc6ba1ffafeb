import type { Fix } from "../api.js";
import { suggestion } from "../edits/edit.js";
import { commandsUnder, isCompleteCommand, type Command } from "../model/command.js";
import { spellingOf } from "../model/field.js";
import { placeOf, textOf } from "../syntax/nodes.js";
import { lookupsAround, type Lookup } from "../usage/values/by-hand.js";
import { isCalled, misreadsIn, type Meant, type Misread } from "../usage/values/misreads.js";
import { runsBefore } from "../usage/values/order.js";
import type { Read } from "../usage/values/trace.js";
import { fieldsOf, usageOf, type Usage } from "../usage/values/usage.js";
import { accessOf, readKey, readOpposite } from "./common/read-edits.js";
import type { Rule, RuleContext } from "./rule.js";

export const noUndeclaredRead: Rule = {
  id: "no-undeclared-read",
  level: "warn",
  description: "Disallow reading a key that the parse never sets",
  *checkCommand(command, context) {
    const usage = usageOf(context);
    for (const misread of misreadsIn(usage)) {
      const { read, meant, elsewhere } = misread;
      if (read.values.command !== command) continue;
      const field = (elsewhere ?? meant)?.field;
      const { file } = read.at.env;
      const redirect = (): Fix | undefined => {
        const fix = read.object && elsewhere?.redirect?.({ node: read.object, file });
        return fix && suggestion(fix.title, fix.change);
      };
      yield {
        rule: this.id,
        at: placeOf({ node: read.name, file }),
        other: field && { at: field.names[0]?.at ?? field.site, message: `${spellingOf(field)} is declared here` },
        message: messageFor(misread, command, usage),
        fixes: () => [meant ? correction(read, meant) : redirect()],
      };
    }
    const parse = context.library.values?.parseOf?.(command);
    for (const read of parse ? usage.reads : []) {
      const [field] = read.values.command === command ? fieldsOf(read) : [];
      const { file } = read.at.env;
      // A pattern stands before what it is given, and is filled after it.
      const node = read.node.type === "Property" ? read.object : read.node;
      if (
        !parse ||
        !field ||
        field.builtIn ||
        !node ||
        read.at.route ||
        isCalled(read) ||
        !runsBefore({ node, file }, parse)
      )
        continue;
      yield {
        rule: this.id,
        at: placeOf({ node: read.name, file }),
        message: `\`${spelled(read, read.key)}\` is read before the arguments are parsed, so ${spellingOf(field)} has no effect on it. Parse first.`,
      };
    }
    for (const lookup of refusedLookups(command, context)) {
      yield {
        rule: this.id,
        at: placeOf(lookup),
        message: `${lookup.flag} is looked for in \`process.argv\`, but no command declares it, so ${command.library.name} refuses it as an unknown option. Declare it.`,
      };
    }
  },
};

/** The flags that a program looks for by itself, though its parser refuses them wherever they stand. */
function refusedLookups(root: Command, { library, evaluation }: RuleContext): Lookup[] {
  const parse = root.uses.findLast(({ name }) => /^(parse|argv)/.test(name));
  const commands = root.isParsed && !root.parent ? commandsUnder(root) : [];
  if (!parse || parse.branch || commands.length === 0 || !commands.every(isCompleteCommand)) return [];
  const pathTo = (command: Command): string[] =>
    command.parent ? [...pathTo(command.parent), command.name ?? ""] : [];
  return lookupsAround([parse.file], evaluation).filter(({ flag }) =>
    commands.every((command) =>
      library
        .parseLine?.(root, [...pathTo(command), flag])
        .problems.some(({ kind, keptAs }) => kind === "unknown-option" && !keptAs),
    ),
  );
}

function messageFor({ read, isSure, meant, elsewhere, advice }: Misread, { library }: Command, usage: Usage): string {
  const shown = `\`${spelled(read, read.key)}\``;
  const field = (elsewhere ?? meant)?.field;
  if (elsewhere?.isPartlySet) {
    return `${shown} is parsed before ${spellingOf(elsewhere.field)} is declared, so that option's names, type and default do not apply. ${elsewhere.advice}`;
  }
  const passes = read.values.others === "passed" && !elsewhere;
  const fact = isSure && !passes ? `${shown} is always undefined` : `No declared option sets ${shown}`;
  if (advice) return `${fact}. ${advice}`;
  if (!field) return `${fact}: the command declares no such option. Declare it, or remove the code that reads it.`;
  const effect = usage.mayRead(field) ? "" : `, so ${spellingOf(field)} has no effect`;
  if (!meant) return `${fact}${effect}. ${elsewhere?.advice}`;
  return `${fact}${effect}. ${library.name} stores ${effect ? "it" : spellingOf(field)} as \`${spelled(read, meant.key)}\`.`;
}

/** How a key would be read in the place of a read. */
function spelled({ node, object, at: { env } }: Read, key: string): string {
  const isShort = node.type === "MemberExpression" && object && object.range[1] - object.range[0] <= 30;
  return isShort
    ? textOf({ node: object, file: env.file }).replace(/\s+/g, "") + accessOf(key, JSON.stringify(key))
    : key;
}

function correction(read: Read, { key, likeness }: Meant): Fix | undefined {
  if (likeness === "opposite") return suggestion(`Read \`${key}\`, which is its opposite`, readOpposite(read, key));
  return suggestion(`Read \`${key}\``, readKey(read, key));
}
