import { defaultMessages, type MessageKey } from "../messages/default-messages.js";
import { nearest } from "../messages/nearest.js";
import type { Scope } from "../spec/scope.js";
import { siteOf, type Problem } from "./problem.js";
import { hint } from "./valid-references.js";

/** A problem with one entry of a catalog. `span` is where a placeholder's name lies in the template. */
export type CatalogProblem = Omit<Problem, "at"> & { key: string };

const rule = "valid-messages";
const PLACEHOLDER = /\{(\w+)\}/g;

export function placeholdersOf(key: MessageKey): string[] {
  return [...defaultMessages[key].matchAll(PLACEHOLDER)].map((match) => match[1]!);
}

/** Kinds: `unknown-key`, `unknown-placeholder` and `empty`. */
export function checkCatalog(catalog: object): CatalogProblem[] {
  return Object.entries(catalog).flatMap(([key, template]: [string, unknown]): CatalogProblem[] => {
    if (key === "$schema") return [];
    if (!Object.hasOwn(defaultMessages, key)) {
      const keys = Object.keys(defaultMessages);
      const lacking = keys.filter((other) => !(other in catalog));
      // A catalog that spreads another lacks no key, and the entry was meant to reword one.
      const suggestion = nearest(key, lacking) ?? nearest(key, keys);
      const message = `There is no message "${key}", so this entry is never shown.${hint(suggestion)}`;
      return [{ rule, kind: "unknown-key", message, key, subject: key, suggestion }];
    }
    if (typeof template !== "string") return [];
    if (!template.trim())
      return [
        { rule, kind: "empty", message: `The message "${key}" is empty. Write a text, or remove the entry.`, key },
      ];
    const allowed = placeholdersOf(key as MessageKey);
    return [...template.matchAll(PLACEHOLDER)].flatMap(({ 1: subject = "", index }) => {
      if (allowed.includes(subject)) return [];
      const unused = allowed.filter((name) => !template.includes(`{${name}}`));
      const suggestion = nearest(subject, allowed) ?? (unused.length === 1 ? unused[0] : undefined);
      const offer = allowed.length > 0 ? allowed.map((name) => `{${name}}`).join(", ") : "none";
      const message = `The message "${key}" has no placeholder {${subject}}, so users would see the braces. Its placeholders: ${offer}.`;
      return {
        rule,
        kind: "unknown-placeholder",
        message,
        key,
        subject,
        suggestion,
        span: [index + 1, index + 1 + subject.length],
      };
    });
  });
}

export function validMessages(scope: Scope): Problem[] {
  const { messages, locales = {} } = scope.spec.settings;
  const place = (catalog: object | undefined, ...setting: string[]): Problem[] =>
    checkCatalog(catalog ?? {}).map(({ key, ...problem }) => ({
      ...problem,
      at: siteOf(scope, undefined, ...setting, key),
    }));
  return [
    ...place(messages, "messages"),
    ...Object.entries(locales).flatMap(([tag, catalog]) => place(catalog, "locales", tag)),
  ];
}
