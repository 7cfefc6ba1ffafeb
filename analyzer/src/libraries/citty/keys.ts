/** The words of a name, which citty tells apart by their separators and capitals. */
function wordsOf(name: string): string[] {
  return name.split(/[-_/.]|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/);
}

/** The spellings that citty tries for a name: as it is, in camel case, and with dashes. */
export function spellingsOf(name: string): string[] {
  const words = wordsOf(name);
  const camel = words.map(
    (word, at) => (at > 0 ? word.charAt(0).toUpperCase() : word.charAt(0).toLowerCase()) + word.slice(1),
  );
  return [...new Set([name, camel.join(""), words.join("-").toLowerCase()])];
}

/** The keys that find a name's value. `args` is a proxy that also looks a key up in camel case and with dashes. */
export function readableAs(name: string): string[] {
  const spellings = spellingsOf(name);
  return name.length === 1 ? spellings : [...spellings, wordsOf(name).join("_").toLowerCase()];
}
