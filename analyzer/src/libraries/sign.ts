/** For each library, what the text of every file that declares something with it matches. */
export const signs = {
  commander: /commander|\.(?:option|requiredOption|addOption|addArgument|arguments?|command|addCommand)\s*\(/,
  yargs: /yargs|\.(?:options?|command|positional)\s*\(|\bbuilder\b/,
  clipanion: /clipanion|\bOption\.[A-Z]|\.register\s*\(/,
  oclif: /oclif|(?:\bstatic\s[\w ]*|\.)(?:flags|baseFlags|args)\s*(?:=[^=]|:|\(\))/,
  parseArgs: /\bparseArgs\b/,
};

const patterns = Object.values(signs);

/** A cheap test of a file's text. This file imports nothing, so that a host can ask before it loads the readers. */
export function mayUseLibrary(text: string): boolean {
  return patterns.some((pattern) => pattern.test(text));
}
