/** For each library, what the text of every file that declares something with it matches. */
export const signs = {
  commander:
    /commander|\.(?:option\s*\((?!\s*["'`]\w)|(?:requiredOption|add(?:Option|Argument|Command)|arguments?|command)\s*\()/,
  yargs:
    /yargs|\.(?:options?\s*\((?!\s*["'`][\w-]*["'`]\s*\))|(?:command|positional)\s*\()|export(?: const |s\.)command\b|\bbuilder(?:\s*[:=(,}]|["'])/,
  clipanion: /clipanion|\bOption\.[A-Z]|\b(?:cli\.register|Cli\.from)\b/,
  oclif: /oclif|(?:\bstatic\s[\w ]{0,30}|\.)(?:flags|baseFlags|args)\s*(?:=[^=]|:|\(\))/,
  parseArgs: /\bparseArgs\b/,
};

const anySign = new RegExp(
  Object.values(signs)
    .map(({ source }) => source)
    .join("|"),
);

/** A cheap test of a file's text. This file imports nothing, so that a host can ask before it loads the readers. */
export function mayUseLibrary(text: string): boolean {
  return anySign.test(text);
}
