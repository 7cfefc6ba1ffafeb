import { shareWords } from "../parse/positionals.js";
import type { Slot } from "../spec/layout.js";
import { capacityOf } from "../spec/slot-traits.js";
import { membersOf } from "../values/value-type.js";

/** What Tab proposes at one place. */
export interface Offer {
  words: [word: string, help: string][];
  paths: "" | "files" | "directories";
  /** That of a list, after which the words are proposed again. */
  separator: string;
  /** The fields that the program is asked about, each as the subcommands that lead to it and its key. */
  sources: string[];
}

/** Past this many positional words, the offer stays the same. */
const MAX_POSITIONS = 100;

/** Shells pass candidates around as lines and columns, so one with a control character is left out. */
export function isTypable(word: string): boolean {
  return /^\P{Cc}+$/u.test(word);
}

export function offerOf(words: (readonly [word: string, help: string | undefined])[]): Offer {
  return {
    words: words.filter(([word]) => isTypable(word)).map(([word, help = ""]) => [word, summaryOf(help)]),
    paths: "",
    separator: "",
    sources: [],
  };
}

/** `path` leads to the command that declares the field. */
export function valueOffer({ kind, key, type, settings, hidden }: Slot, path: readonly string[]): Offer {
  const sources = settings.complete && !hidden ? [[...path, key].join(" ")] : [];
  if (kind === "map" || hidden) return { ...offerOf([]), sources };
  const words = type.kind === "boolean" ? ["true", "false"] : (membersOf(type) ?? []);
  const isListed = words.length + sources.length > 0;
  // Other text may be a path, which the shell would complete if there were no script.
  const mayBeFile = type.kind === "file" || (!isListed && ["string", "custom", "schema"].includes(type.kind));
  return {
    ...offerOf(words.map((word) => [word, ""])),
    paths: type.kind === "directory" ? "directories" : mayBeFile ? "files" : "",
    separator: (isListed && settings.separator) || "",
    sources,
  };
}

export function mergeOffers(offers: Offer[]): Offer {
  const words = new Map<string, string>();
  for (const [word, help] of offers.flatMap((offer) => offer.words)) if (!words.has(word)) words.set(word, help);
  const paths = offers.map((offer) => offer.paths);
  return {
    words: [...words],
    paths: paths.includes("files") ? "files" : paths.includes("directories") ? "directories" : "",
    separator: offers.length === 1 ? offers[0]!.separator : "",
    sources: [...new Set(offers.flatMap((offer) => offer.sources))],
  };
}

/**
 * The offer for each positional word, the last of which holds from there on. It is undefined where no field is left.
 * Which field gets a word may depend on how many follow, as in `SRC... DEST`, so all that could get it are offered.
 */
export function positionOffers(slots: readonly Slot[], path: readonly string[]): (Offer | undefined)[] {
  const fixed = slots.reduce((sum, slot) => {
    const capacity = capacityOf(slot);
    return sum + (capacity === Infinity ? (slot.settings.min ?? 0) : capacity);
  }, 0);
  const count = Math.min(fixed, MAX_POSITIONS) + 1;
  const takers = Array.from({ length: count }, () => new Set<Slot>());
  for (let total = 1; total <= 2 * count; total++) {
    const owners = shareWords(slots, total).flatMap((share, at) => Array<Slot>(share).fill(slots[at]!));
    owners.forEach((slot, at) => takers[at]?.add(slot));
  }
  return takers.map((owners) =>
    owners.size > 0 ? mergeOffers([...owners].map((slot) => valueOffer(slot, path))) : undefined,
  );
}

/** The first paragraph, on one line and without colours. */
function summaryOf(help: string): string {
  const [first = ""] = help.trim().split(/\n\s*\n/);
  // eslint-disable-next-line no-control-regex
  return first.replace(/\x1b\[[\d;]*m/g, "").replace(/[\s\p{Cc}]+/gu, " ");
}
