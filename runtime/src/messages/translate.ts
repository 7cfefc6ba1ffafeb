import type { Environment } from "../process/host.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import type { Messages } from "./catalog.js";
import { defaultMessages, type MessageKey } from "./default-messages.js";
import { localize, pickLocale, type LocalizedText } from "./locale.js";

/** Speaks the user's language. */
export interface Say {
  /**
   * One of the library's messages. A translation that lacks the key gives `neutral` instead of English. So a message
   * that has a `neutral` form can be added without leaving a gap in catalogs that were complete.
   */
  (key: MessageKey, details?: object, neutral?: string): string;
  /** One of the author's texts, or `""` for none. */
  own: (text: LocalizedText | undefined) => string;
}

/** The call's own catalog comes first, then those for the locale, then `messages`; of each kind, the nearest command's. */
export function translator(scope: Scope, env: Environment, messages?: Messages): Say {
  const lineage = lineageOf(scope)
    .map((scope) => scope.spec.settings)
    .reverse();
  const catalogs = [
    messages,
    ...lineage.map((settings) => settings.locales && pickLocale(settings.locales, env)),
    ...lineage.map((settings) => settings.messages),
  ];
  return speaker(catalogs, env);
}

/** Takes each message from the first catalog that has it, else from English. */
export function speaker(catalogs: readonly (Messages | undefined)[], env?: Environment): Say {
  const find = (key: MessageKey): Messages[MessageKey] => catalogs.find((catalog) => catalog?.[key])?.[key];
  const say: Say = (key, details = {}, neutral) => {
    // Every command can print the usage heading, so every complete translation has it.
    const isTranslated = (find("usageHeading") ?? defaultMessages.usageHeading) !== defaultMessages.usageHeading;
    const entry = find(key) ?? (isTranslated ? neutral : undefined) ?? defaultMessages[key];
    const shown: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(details as Record<string, unknown>)) {
      // What a custom type expects is a text of the author's.
      const text =
        name === "expected" ? say.own(value as LocalizedText) : Array.isArray(value) ? value.join(", ") : value;
      shown[name] = typeof text === "string" ? escapeControls(text) : text;
    }
    if (typeof entry === "function") return entry(shown as never);
    return entry.replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(shown, name) ? String(shown[name]) : whole,
    );
  };
  say.own = (text) => localize(text, env) ?? "";
  return say;
}

/** Makes text safe to show: no character in it can move the cursor, set a colour or reorder the line. */
export function escapeControls(text: string): string {
  return text.replace(
    // eslint-disable-next-line no-control-regex
    /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
