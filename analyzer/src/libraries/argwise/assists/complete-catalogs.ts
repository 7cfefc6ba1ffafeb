import { defaultMessages, placeholdersOf, reachableMessages, type MessageKey } from "@argwise/model";
import { argwiseCalls } from "../builders.js";
import type { DeclaredClass } from "../declared.js";
import { keyText, quoted } from "../../../edits/strings.js";
import { evaluate } from "../../../evaluate/evaluate.js";
import type { ObjectValue, Value } from "../../../evaluate/value.js";
import { holds, unwrap } from "../../../syntax/nodes.js";
import type { Completion } from "../../../model/assist-results.js";
import type { CompletionContext } from "../../assists.js";
import { classScopesOf, withDescendants } from "./scopes.js";
import type { Caret } from "../../../edits/caret.js";

/** Matches the text of a file that may give a catalog to a class. */
export const USES_CATALOG = /\bcommand\b[^]*\b(messages|locales)\b/;

const KEYS = Object.keys(defaultMessages) as MessageKey[];

/** The missing keys, or a message's placeholders. Nothing when the caret is not directly in a catalog. */
export function inCatalog(caret: Caret, context: CompletionContext): Completion[] {
  const isHere = (value: Value): value is ObjectValue => value.kind === "object" && value.node === caret.container;
  const uses = [...classScopesOf([...context.commands, ...context.importers()])].flatMap(([declared, scope]) =>
    catalogsOf(declared).flatMap((value) => (isHere(value) ? [{ scope, value }] : [])),
  );
  const catalog =
    uses[0]?.value ??
    argwiseCalls(context.top)
      .filter(({ name }) => name === "defineMessages")
      .map(({ node }) => evaluate(node, context.top))
      .find(isHere);
  if (!catalog) return [];
  if (!caret.isKey) return placeholders(caret, catalog);

  const scopes = withDescendants(uses.map(({ scope }) => scope));
  const reached = new Set(scopes.flatMap((scope) => [...reachableMessages(scope)]));
  const isMissing = (key: string): boolean => {
    const member = catalog.members.get(key);
    return !member || (member.file === caret.file && holds(member.key, caret.offset));
  };
  return KEYS.filter((key) => isMissing(key) && (uses.length === 0 || reached.has(key))).map((key) =>
    entry(caret, key),
  );
}

function catalogsOf({ command }: DeclaredClass): Value[] {
  return [...(command?.slots ?? [])].flatMap(([path, slot]) =>
    /^(messages|locales\/[^/]+)$/.test(path) ? slot.value() : [],
  );
}

function entry({ file, text, offset, quote, start }: Caret, key: MessageKey): Completion {
  const rest = text.slice(offset, offset + 2000);
  const typed = new RegExp(`^\\w*${quote ? `${quote}?` : ""}`).exec(rest)![0];
  const next = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*(.?)/.exec(rest.slice(typed.length))![1]!;
  const name = quote ? quoted(file, key, quote) : keyText(file, key);
  const detail = defaultMessages[key];
  const offer = {
    kind: "key",
    label: key,
    detail,
    start: quote ? start - 1 : start,
    end: offset + typed.length,
  } as const;
  if (next === ":" || next === "(") return { ...offer, text: name };
  const written = `${name}: ${quoted(file, detail)}`;
  const selection = { start: name.length + 3, end: written.length - 1 };
  return { ...offer, text: /^[,}]?$/.test(next) ? written : `${written},`, selection };
}

function placeholders({ text, offset, quote, token, start, end }: Caret, catalog: ObjectValue): Completion[] {
  const key = KEYS.find((each) => catalog.members.has(each) && unwrap(catalog.members.get(each)!.node) === token);
  const [before, after] = [text.slice(start, offset), text.slice(offset, end)];
  const opened = /\{\w*$/.exec(before)?.[0];
  // In the middle of a word, the author is writing prose.
  if (!key || !quote || (opened === undefined && /[\p{L}\d]$/u.test(before))) return [];
  const span = {
    start: offset - (opened?.length ?? 0),
    end: offset + (opened ? (/^\w*\}/.exec(after)?.[0].length ?? 0) : 0),
  };
  const isUsed = (label: string): number => Number((before + after).includes(label));
  return placeholdersOf(key)
    .map((name) => `{${name}}`)
    .sort((a, b) => isUsed(a) - isUsed(b))
    .map((label) => ({ ...span, kind: "placeholder", label, text: label, detail: defaultMessages[key] }));
}
