import type { Environment } from "../process/host.js";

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
