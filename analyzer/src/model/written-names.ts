/**
 * The names in a text that was written as other parsers or a help page have it, without dashes or a value's name.
 * `-o, --output <dir>` has two, and `dry run` is the one name `dry-run`.
 */
export function namesWrittenIn(text: string): string[] {
  const bare = text.replace(/[<[].*?([>\]]|$)/g, " ").replace(/(?<=\w)(?:=\w*|[\s:]+[A-Z]+)(?=\s*(,|$))/g, "");
  return bare
    .split(/[,|/]|\s(?=-)/)
    .map((part) =>
      part
        .trim()
        .replace(/^[-\u2010-\u2015]+/, "")
        .split(/[\s=:]+/)
        .filter(Boolean)
        .join("-"),
    )
    .filter(Boolean);
}

/** One short and one long name, if a text has just those. */
export function pairWrittenIn(text: string): { short: string; long: string } | undefined {
  const [short, long, extra] = namesWrittenIn(text).sort((a, b) => a.length - b.length);
  return short?.length === 1 && long && long.length > 1 && !extra ? { short, long } : undefined;
}
