/** A format such as `dd/MM/yyyy`: runs of a field letter stand for digits, and the rest stands for itself. */
export interface Pattern {
  /** The digits of each letter, or undefined when the word has another shape. */
  match(word: string): Partial<Record<string, string>> | undefined;
  /** `digits` gets each field's letter and the length of its run. */
  write(digits: (letter: string, width: number) => string): string;
}

/** Text in single quotes, or a character after a backslash, is literal even when it is one of the `letters`. */
export function compilePattern(format: string, letters: string): Pattern {
  const parts = [...format.matchAll(/'([^']*)'|\\([^])|([^])\3*/g)].map(([text, quoted, escaped, letter]) =>
    letter && letters.includes(letter)
      ? { letter, width: text.length }
      : { text: escaped ?? (quoted === "" ? "'" : (quoted ?? text)) },
  );
  return {
    match(word) {
      const found: Record<string, string> = {};
      let at = 0;
      for (const { text, letter, width } of parts) {
        if (text !== undefined) {
          if (!word.startsWith(text, at)) return undefined;
          at += text.length;
          continue;
        }
        // A single letter takes as many digits as there are; a run takes exactly its length.
        const digits = /^\d*/.exec(word.slice(at, at + (width === 1 ? 16 : width)))![0];
        if (digits.length < width) return undefined;
        found[letter] = digits;
        at += digits.length;
      }
      return at === word.length ? found : undefined;
    },
    write: (digits) =>
      parts.map(({ text, letter, width }) => text ?? digits(letter, width).padStart(width, "0")).join(""),
  };
}
