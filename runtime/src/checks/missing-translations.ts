import { pickLocale, type LocalizedText } from "../messages/locale.js";
import { identityOf } from "../spec/command-settings.js";
import { listOf } from "../spec/names.js";
import { entriesOf, lineageOf, type Scope } from "../spec/scope.js";
import { typeOf } from "../values/standard-schema.js";
import { fieldsIn } from "./no-useless-settings.js";
import { entrySite, siteOf, type Problem, type Site } from "./problem.js";

/** A text of the author's, and where it stands. */
interface Text {
  text: LocalizedText;
  at: Site;
  /** A plain string here is often the same in every language, or is never shown. */
  mayBePlain: boolean;
}

/** The part of `no-missing-messages` that concerns the author's own texts. Kind: `text`. */
export function missingTranslations(scope: Scope): Problem[] {
  const tags = [...new Set(lineageOf(scope).flatMap(({ spec }) => Object.keys(spec.settings.locales ?? {})))];
  const texts = tags.length > 0 ? textsOf(scope) : [];
  const translated = texts.find(({ text }) => typeof text === "object")?.text;
  if (!translated) return [];
  // A plain string is in the language that the translated texts fall back to.
  const [plainTag = "en"] = Object.keys(translated);
  return texts.flatMap(({ text, at, mayBePlain }): Problem[] => {
    if (typeof text === "string" && mayBePlain) return [];
    const versions = typeof text === "string" ? { [plainTag]: text } : text;
    const missing = tags.filter((tag) => pickLocale(versions, { LC_ALL: tag }) === undefined);
    if (missing.length === 0) return [];
    const owner = at.entry?.name ?? at.fields.map(({ name }) => name).join(".");
    const subject = `The \`${at.setting.join(".")}\` of ${owner ? `\`${owner}\`` : "the command"}`;
    const message = `${subject} has no text for ${missing.map((tag) => `"${tag}"`).join(", ")}, so those users see another language.`;
    return [{ rule: "no-missing-messages", kind: "text", message, at, missing, subject: plainTag }];
  });
}

function textsOf(scope: Scope): Text[] {
  const texts: Text[] = [];
  const add = (text: unknown, at: Site, mayBePlain = false): void => {
    if (text && (typeof text === "string" || typeof text === "object"))
      texts.push({ text: text as LocalizedText, at, mayBePlain });
  };
  const { settings } = scope.spec;
  const own = (...setting: Site["setting"]): Site => siteOf(scope, undefined, ...setting);
  for (const key of ["summary", "description", "group"] as const) add(settings[key], own(key));
  for (const key of ["before", "after"] as const) add(settings.help?.[key], own("help", key));
  for (const key of ["heading", "copyright"] as const) add(settings.help?.[key], own("help", key), true);
  add(settings.copyright, own("copyright"), true);
  if (Array.isArray(settings.usage)) settings.usage.forEach((line, at) => add(line, own("usage", at), true));
  else add(settings.usage, own("usage"), true);
  listOf(settings.examples).forEach((example, at) =>
    add(typeof example === "object" && example?.help, own("examples", at, "help")),
  );
  for (const [name, action] of Object.entries(settings.actions ?? {})) add(action?.help, own("actions", name, "help"));

  for (const fields of fieldsIn(scope.spec, [])) {
    const { settings } = fields.at(-1)!;
    const site = (...setting: string[]): Site => siteOf(scope, { fields }, ...setting);
    const isHidden = fields.some(({ settings }) => settings.hidden);
    for (const key of ["help", "group"] as const) add(settings[key], site(key), isHidden);
    for (const key of ["message", "deprecated"] as const) add(settings[key], site(key));
    for (const key of ["valueName", "defaultHelp"] as const) add(settings[key], site(key), true);
    add(typeOf(settings.type).expected, site("type", "expected"));
  }

  // The texts of a lazy entry stand in this class. Any other entry's are its own class's to translate.
  for (const entry of entriesOf(scope)) {
    const below = entry.spec()?.settings ?? {};
    const site = (key: string): Site => ({ ...entrySite(scope, entry), setting: [key] });
    if (entry.summary !== identityOf(below).summary) add(entry.summary, site("summary"), entry.hidden);
    if (entry.group !== below.group) add(entry.group, site("group"), entry.hidden);
  }
  return texts;
}
