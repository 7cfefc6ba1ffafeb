import type { Messages } from "../messages/catalog.js";
import { defaultMessages, type MessageKey } from "../messages/default-messages.js";
import { reachableMessages } from "../messages/reachable.js";
import { isUnknown } from "../spec/command-spec.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import { builderSettings } from "../spec/setting-names.js";
import { scopesOf } from "./enforce.js";
import { siteOf, type Problem } from "./problem.js";
import { checkCatalog } from "./valid-messages.js";

const rule = "no-missing-messages";

/** Kinds: `catalog`, `validate` and `custom`. */
export function noMissingMessages(scope: Scope): Problem[] {
  const { messages, locales = {} } = scope.spec.settings;
  const problems = messages ? gaps(scope, undefined) : [];
  // English is what a gap falls back to.
  for (const tag of Object.keys(locales)) if (!/^en($|[-_])/i.test(tag)) problems.push(...gaps(scope, tag));
  for (const slot of scope.layout.slots) {
    const { settings, type, field, key } = slot;
    // On a builder without that setting, `validate` itself is the mistake.
    const validates = settings.validate && builderSettings[field.kind].includes("validate");
    if (validates && settings.message === undefined && !isUnknown(field, "message")) {
      const message = `\`${key}\` has \`validate\` but no \`message\`, so a user cannot tell why a value is refused.`;
      problems.push({ rule, kind: "validate", message, at: siteOf(scope, slot, "validate") });
    }
    if (type.kind === "custom" && type.expected === undefined && !isUnknown(field, "type")) {
      const message = `The \`custom()\` type of \`${key}\` has no \`expected\`, so a user is not told what to write.`;
      problems.push({ rule, kind: "custom", message, at: siteOf(scope, slot, "type") });
    }
  }
  return problems;
}

/** A key is no gap where a parent's or a subcommand's catalog of the same language has it. */
function gaps(scope: Scope, tag: string | undefined): Problem[] {
  const catalogOf = ({ spec }: Scope): Messages | undefined =>
    tag ? spec.settings.locales?.[tag] : spec.settings.messages;
  const lacking = new Set<MessageKey>();
  for (const below of scopesOf(scope)) {
    const catalogs = lineageOf(below).map(catalogOf);
    for (const key of reachableMessages(below)) {
      if (!catalogs.some((catalog) => catalog?.[key] !== undefined)) lacking.add(key);
    }
  }
  // A misspelled key is one mistake, which is reported as such.
  for (const { kind, suggestion } of checkCatalog(catalogOf(scope) ?? {})) {
    if (kind === "unknown-key") lacking.delete(suggestion as MessageKey);
  }
  const missing = (Object.keys(defaultMessages) as MessageKey[]).filter((key) => lacking.has(key));
  if (missing.length === 0 || !catalogOf(scope)) return [];
  const at = siteOf(scope, undefined, ...(tag ? ["locales", tag] : ["messages"]));
  return [{ rule, kind: "catalog", message: describeGaps(missing, tag), at, missing }];
}

/** Words the gaps of `messages`, or of the catalog in `locales` that has this tag. */
export function describeGaps(missing: readonly string[], tag: string | undefined): string {
  const listed = missing.slice(0, 5).join(", ") + (missing.length > 5 ? ` and ${missing.length - 5} more` : "");
  return `The ${tag ? `"${tag}" ` : ""}catalog lacks ${listed}, which this command can print, so users would see English.`;
}
