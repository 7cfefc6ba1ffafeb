import type { Environment } from "../process/host.js";

/** A text of the author's: one string, or a string for each language tag, as in `{ en: "Size", fr: "Taille" }`. */
export type LocalizedText = string | Readonly<Record<string, string>>;

/** A text in the user's language. It falls back to its first language, which is also what it gives without `env`. */
export function localize(text: LocalizedText, env?: Environment): string;
export function localize(text: LocalizedText | undefined, env?: Environment): string | undefined;
export function localize(text: LocalizedText | undefined, env?: Environment): string | undefined {
  return text && typeof text === "object" ? ((env && pickLocale(text, env)) ?? Object.values(text)[0] ?? "") : text;
}

/** The catalog for the user's locale, if there is one. */
export function pickLocale<T>(locales: Readonly<Record<string, T>>, env: Environment): T | undefined {
  const wanted = [
    ...(env.LANGUAGE?.split(":") ?? []),
    env.LC_ALL || env.LC_MESSAGES || env.LANG || Intl.DateTimeFormat().resolvedOptions().locale,
  ];
  const offered = Object.keys(locales);
  for (const tag of wanted.map(normalize)) {
    // The longest tag that covers the wanted one; else, for a bare language, any region of it.
    const covering = offered.filter((offer) => `${tag}-`.startsWith(`${normalize(offer)}-`));
    const best =
      covering.sort((a, b) => b.length - a.length)[0] ??
      offered.find((offer) => normalize(offer).startsWith(`${tag}-`));
    if (best) return locales[best];
    if (/^(en|c|posix)(-|$)/.test(tag)) break;
  }
  return undefined;
}

/** `pt_BR.UTF-8@euro` gives `pt-br`. */
function normalize(tag: string): string {
  return tag
    .replace(/[.@].*/, "")
    .replaceAll("_", "-")
    .toLowerCase();
}
