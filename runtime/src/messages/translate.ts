import type { Environment } from "../process/host.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import type { Messages } from "./catalog.js";
import { defaultMessages, type MessageKey } from "./default-messages.js";
import { pickLocale } from "./locale.js";

/** Gives a message in the user's language. */
export type Say = (key: MessageKey, details?: object) => string;

/** The call's own catalog comes first, then those for the locale, then `messages`; of each kind, the nearest command's. */
export function translator(scope: Scope, env: Environment, messages?: Messages): Say {
  const lineage = lineageOf(scope)
    .map((scope) => scope.spec.settings)
    .reverse();
  return speaker([
    messages,
    ...lineage.map((settings) => settings.locales && pickLocale(settings.locales, env)),
    ...lineage.map((settings) => settings.messages),
  ]);
}

/** Takes each message from the first catalog that has it, else from English. */
export function speaker(catalogs: readonly (Messages | undefined)[]): Say {
  return (key, details = {}) => {
    const entry = catalogs.find((catalog) => catalog?.[key])?.[key] ?? defaultMessages[key];
    const shown: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(details as Record<string, unknown>)) {
      const text = Array.isArray(value) ? value.join(", ") : value;
      shown[name] = typeof text === "string" ? escapeControls(text) : text;
    }
    if (typeof entry === "function") return entry(shown as never);
    return entry.replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(shown, name) ? String(shown[name]) : whole,
    );
  };
}

/** Makes text safe to show: no character in it can move the cursor, set a colour or reorder the line. */
export function escapeControls(text: string): string {
  return text.replace(
    // eslint-disable-next-line no-control-regex
    /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
