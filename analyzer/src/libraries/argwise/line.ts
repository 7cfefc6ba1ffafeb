import { dryRun, type Level, type ParseError, type Use } from "@argwise/model";
import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";
import { sliceToken, tokensOf, type LineProblemKind, type ParsedLine, type Token } from "../../model/parsed-line.js";
import { choicesOf, LineRecorder, spellingsOf } from "../common/line-recorder.js";
import { scopeOf } from "./command.js";

const KINDS: Partial<Record<ParseError["code"], LineProblemKind>> = {
  ambiguousOption: "unknown-option",
  missingValue: "missing-value",
  unexpectedValue: "unexpected-value",
  invalidValue: "invalid-value",
  duplicateOption: "conflict",
  conflictingOptions: "conflict",
  tooManyValues: "excess-argument",
  missingPositional: "missing-argument",
  tooFewValues: "missing-argument",
  missingOption: "missing-option",
  missingDependency: "missing-option",
  missingGroup: "missing-option",
  missingCommand: "missing-command",
};

/** Runs the runtime's own parser, so the answer cannot differ from the program's. */
export function parseLine(root: Command, words: readonly string[]): ParsedLine {
  const line = new LineRecorder(root);
  const scope = scopeOf(root);
  const tokens = tokensOf(words);
  if (!scope) line.stopAt(0);
  if (!scope) return line.finish();

  const { result, levels, errors } = dryRun(scope, words);
  for (const [depth, level] of levels.entries()) {
    takeUses(line, level, tokens);
    const slot = level.scope.layout.subcommand;
    const use = slot && level.uses[slot.index]?.[0];
    const name = levels[depth + 1]?.scope.path.at(-1) ?? use?.option;
    const entry = line.command.subcommands.find(({ key }) => key === name);
    if (!entry || !line.enter(entry, tokens[use?.at?.index ?? -1])) break;
  }
  if (!result) line.stopAt(words.length);
  for (const { error, isCertain } of errors) {
    const at = tokens[error.index ?? -1];
    if (isCertain) report(line, error, at);
    else if (at) line.stopAt(at.word);
  }
  return line.finish();
}

function takeUses(line: LineRecorder, { scope, uses }: Level, tokens: readonly Token[]): void {
  for (const slot of scope.layout.slots) {
    const field = line.command.referable.get(slot.key);
    const named = new Set<Token>();
    for (const use of field ? (uses[slot.index] ?? []) : []) {
      const word = tokens[use.at?.index ?? -1];
      if (!word) continue;
      if ("arity" in field!) {
        line.take("positional", field, word);
        continue;
      }
      const option = tokens[use.named?.index ?? -1] ?? (use.text === word.text ? undefined : word);
      if (option && !(use.named && named.has(option))) line.take("option", field!, nameIn(option, use));
      if (option) named.add(option);
      if (use.text !== undefined) line.take("value", field!, endOf(word, use.text));
    }
  }
}

/** A later letter of a group is written without its prefix. */
function nameIn(word: Token, { option }: Pick<Use, "option">): Token {
  if (word.text.startsWith(option)) return sliceToken(word, 0, option.length);
  const index = word.text.indexOf(option.slice(-1), 1);
  return index < 0 ? word : sliceToken(word, index, index + 1);
}

function endOf(word: Token, text: string): Token {
  return word.text.endsWith(text) ? sliceToken(word, word.text.length - text.length) : word;
}

function report(line: LineRecorder, error: ParseError, word: Token | undefined): void {
  const { path, command } = line;
  const visible = path.flatMap((each) => each.options.filter(({ global }) => global || each === command));
  if (word && error.code === "unknownOption") {
    return line.unknownOption(nameIn(word, error), [...visible, ...command.implied], undefined, error.option);
  }
  if (word && error.code === "unknownCommand") return line.unknownCommand(word);
  if (word && error.code === "unexpectedArgument") return line.excessArgument(word);

  const kind = KINDS[error.code];
  const field = path.findLast(({ referable }) => referable.has(error.field ?? ""))?.referable.get(error.field ?? "");
  const isWhole = kind?.startsWith("missing") && kind !== "missing-value";
  const at = isWhole || !word ? undefined : "value" in error ? endOf(word, error.value) : word;
  // The finding makes its own suggestion.
  const sentence = error.message.replace(/ Did you mean .*$|\.$/, "").replace(/\.$/, "");
  const reason = sentence.replace(/^[A-Z](?=[a-z ])/, (capital) => capital.toLowerCase());
  if (kind) line.report(kind, at, reason, { field, candidates: candidatesFor(error, field, visible) });
}

function candidatesFor(error: ParseError, field: Field | undefined, visible: readonly Field[]): string[] {
  if (error.code === "ambiguousOption") return spellingsOf(visible);
  if (error.code !== "invalidValue") return [];
  return (field && choicesOf(field)) ?? (error.suggestion ? [error.suggestion] : []);
}
