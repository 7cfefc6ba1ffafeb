import { numberIn } from "../../flow/source-value.js";
import type { Command, Subcommand } from "../../model/command.js";
import type { Field, Positional } from "../../model/field.js";
import { sliceToken, tokensOf, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { fieldNamed, LineRecorder, spellingsOf } from "../common/line-recorder.js";

const HELP = /^(-h|--help)(=\d+)?$/;

/** One way to read a line: as the command at the end of these entries. */
type Route = Subcommand[];

/** clipanion tries every command at once. Of those that accept the line, the one with the longest path runs. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const tokens = tokensOf(words);
  const isAlone = words.slice(1).every((word) => word === "--") || HELP.test(words[1] ?? "");
  const builtIn = isAlone ? fieldNamed(root.implied, words[0] ?? "") : undefined;
  const attempts = builtIn
    ? []
    : [...routesFrom(root, [], words)].flatMap((route) => attempt(root, route, tokens) ?? []);
  const depthOf = ({ parts }: ParsedLine): number => parts.filter(({ role }) => role === "command").length;
  const reachOf = ({ problems }: ParsedLine): number => problems[0]?.at?.word ?? words.length;
  attempts.sort((a, b) => depthOf(b) - depthOf(a) || reachOf(b) - reachOf(a));
  const accepted = attempts.find(({ problems }) => problems.length === 0);
  const best = accepted ?? attempts[0];

  const named = new LineRecorder(root, { inheritsOptions: false });
  const stray = followNames(named, tokens);
  if (builtIn) named.take("option", builtIn, tokens[0]!);
  const isHidden = named.path.some(({ extent, unread }) => extent !== "whole" || unread.length > 0);
  const isBeyond = !best || (!accepted && depthOf(best) < named.path.length - 1);
  // A command that source does not show may have a longer path. One with the same path is rare enough to leave out.
  if (best && !isBeyond) {
    const mayBeOther = isHidden && !accepted && (depthOf(best) === 0 || best.problems[0]?.kind === "excess-argument");
    return mayBeOther ? { ...best, problems: [], unjudgedFrom: 0 } : best;
  }
  if (isHidden) named.stopAt(stray?.word ?? words.length);
  else if (stray && !stray.text.startsWith("-")) named.unknownCommand(stray);
  else if (stray && !builtIn && !words.some((word) => HELP.test(word))) {
    named.report("unknown-command", stray, `no command takes ${stray.text} here`, {
      candidates: spellingsOf(root.implied),
    });
  } else if (!stray && words.length > 0) named.missingCommand();
  return named.finish();
}

/** Goes down as far as the first words name commands, and gives the word after them. */
function followNames(line: LineRecorder, words: readonly Token[]): Token | undefined {
  return words.find((word) => {
    const entry = fieldNamed(line.command.subcommands, word.text);
    return !entry || !line.enter(entry, word);
  });
}

function* routesFrom(command: Command, route: Route, words: readonly string[]): Generator<Route> {
  if (!command.needsSubcommand) yield route;
  for (const entry of command.subcommands) {
    const isNamed = entry.isDefault || entry.names.some(({ spelling }) => words.includes(spelling));
    if (isNamed && entry.command) yield* routesFrom(entry.command, [...route, entry], words);
  }
}

/** Undefined when the line does not have the route's path. A command's options may stand before its path. */
function attempt(root: Command, route: Route, words: readonly Token[]): ParsedLine | undefined {
  const line = new LineRecorder(root, { inheritsOptions: false });
  const command = route.at(-1)?.command ?? root;
  const queue = [...words];
  const isOption = (word: Token | undefined): word is Token => !!word && /^-./.test(word.text);
  const hasPath = route.some(({ isDefault }) => !isDefault);
  while (hasPath && isOption(queue[0]) && !fieldNamed(route.slice(0, 1), queue[0].text)) {
    if (!takeOption(line, command, queue.shift()!, queue)) return undefined;
  }
  for (const entry of route) {
    const word = entry.isDefault ? undefined : queue.shift();
    if (!entry.isDefault && !(word && fieldNamed([entry], word.text))) return undefined;
    line.enter(entry, word);
  }

  const { positionals, options } = command;
  const proxy = positionals.findIndex(({ isProxy }) => isProxy);
  const leading = proxy < 0 ? Infinity : countOf(positionals.slice(0, proxy + 1));
  const args: Token[] = [];
  let isPastOptions = false;
  if (queue.some(({ text }) => HELP.test(text))) line.exitEarly();
  for (let word = queue.shift(); word; word = queue.shift()) {
    if (isPastOptions || !isOption(word) || args.length >= leading) {
      const field = args.length >= leading && fieldNamed(options, word.text);
      if (field) line.stopAt(word.word);
      args.push(word);
    } else if (word.text === "--") isPastOptions = true;
    else if (HELP.test(word.text) && !fieldNamed(options, word.text)) return line.finish();
    else if (!takeOption(line, command, word, queue)) {
      refuseOption(line, word);
      return line.finish();
    }
  }
  takeArguments(line, args);
  for (const field of options) if (field.required && !field.env && !line.has(field)) line.missing(field);
  return line.finish();
}

/** Gives whether the command has the option. */
function takeOption(line: LineRecorder, command: Command, word: Token, queue: Token[]): boolean {
  const { options } = command;
  const take = (role: "option" | "value", field: Field, at: Token): void => {
    line.take(role, field, at, command);
    if (role === "value") line.checkChoice(field, at);
    else if (!field.value) line.stopAt(at.word);
  };
  const [name = ""] = word.text.split("=");
  const field = fieldNamed(options, name);
  if (field && name !== word.text) {
    take("option", field, sliceToken(word, 0, name.length));
    const value = sliceToken(word, name.length + 1);
    if (field.value === "none") line.report("unexpected-value", value, `${name} takes no value`, { field });
    else take("value", field, value);
  } else if (field) {
    take("option", field, word);
    for (let left = field.value === "required" ? (numberIn(field.settings?.get("arity")) ?? 1) : 0; left > 0; left--) {
      if (queue[0] && !/^-./.test(queue[0].text)) take("value", field, queue.shift()!);
      else if (left === 1) line.report("missing-value", word, `${name} needs a value`, { field });
    }
  } else {
    const letters = /^-[a-z]{2,}$/i.test(word.text) ? [...word.text.slice(1)] : [];
    const fields = letters.flatMap((letter) => fieldNamed(options, `-${letter}`) ?? []);
    if (fields.length === 0 || fields.length < letters.length) return false;
    fields.forEach((each, index) => take("option", each, sliceToken(word, index && index + 1, index + 2)));
  }
  return true;
}

function refuseOption(line: LineRecorder, word: Token): void {
  const { options, implied } = line.command;
  line.unknownOption(sliceToken(word, 0, word.text.split("=")[0]!.length), [...options, ...implied]);
}

/** How many arguments some positionals need. */
function countOf(positionals: readonly Positional[]): number {
  const counts = positionals.map(({ arity, settings }) =>
    arity === "list" ? (numberIn(settings?.get("required")) ?? 0) : Number(arity === "required"),
  );
  return counts.reduce((sum, count) => sum + count, 0);
}

function takeArguments(line: LineRecorder, args: Token[]): void {
  const { positionals } = line.command;
  const hasList = positionals.some(({ arity }) => arity === "list");
  let spare = Math.max(0, args.length - countOf(positionals));
  for (const field of positionals) {
    const needed = countOf([field]);
    const extra = field.arity === "list" ? spare : field.arity === "required" || hasList ? 0 : Math.min(1, spare);
    const taken = args.splice(0, needed + extra);
    spare -= extra;
    for (const at of taken) {
      line.take("positional", field, at);
      if (field.arity !== "list") line.checkChoice(field, at);
    }
    if (taken.length < needed) line.missing(field);
  }
  if (args[0]) line.excessArgument(args[0]);
}
