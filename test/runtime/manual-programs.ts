import { choice, command, directory, file, flag, integer, lazy, list, map, option } from "argwise";
import { positional, rest, subcommand } from "argwise";

// The programs whose completions and manuals are tested, here and with real shells and formatters.

class AddRemote {
  static command = command({ summary: "Add a remote.", examples: ["vcs remote add https origin"] });
  mirror = option({ type: choice("fetch", "push"), help: "Set up a mirror" });
  protocol = positional({ type: choice("https", "ssh"), help: "How to connect" });
  folder = positional({ type: directory(), required: false });
}

class Remote {
  static command = command({ summary: "Manage remotes.", aliases: ["upstream"] });
  action = subcommand({ add: AddRemote, prune: class {} });
}

class Commit {
  static command = command({ summary: "Record changes." });
  amend = flag({ short: "a", help: "Replace the last commit" });
  cleanup = option({ short: "c", type: choice("strip", "verbatim"), default: "strip" });
  template = option({ short: "t", type: file() });
  workTree = option({ type: directory() });
  depth = option({ type: integer() });
  sign = option({ type: choice("gpg", "x509"), implicit: "gpg" });
  tags = list({ type: choice("fix", "docs"), separator: "," });
  range = list({ type: choice("head", "base"), arity: 2 });
  notify = list({ type: choice("mail", "chat"), arity: "many" });
  trailer = map();
  secretFlag = flag({ hidden: true, help: "A secret" });
  paths = rest({ type: file() });
  hooks = rest({ afterEnd: true, type: choice("lint", "test") });
}

class Bisect {
  firstParent = flag({ help: "Follow first parents" });
}

class Secret {
  static command = command({ hidden: true, summary: "A secret" });
  secretInside = flag();
  action = subcommand({ deeper: class {} });
}

export class Vcs {
  static command = command({
    name: "vcs",
    version: "2.1.0",
    summary: "Keep track of files.",
    description: "It keeps every version.\n\nA history looks like this:\n  a - b\n   \\- c",
    copyright: "© The vcs authors",
    examples: [{ line: "vcs commit --amend", help: "Correct the last commit." }],
  });
  verbose = flag({ short: "v", global: true, help: "Explain each step" });
  color = option({ type: choice("always", "never"), global: true, env: "VCS_COLOR" });
  pager = flag({ default: true, group: "Display" });
  action = subcommand({
    commit: Commit,
    remote: Remote,
    bisect: lazy(async () => Bisect, { summary: "Find a bad commit." }),
    secretCommand: Secret,
  });
}

/** Each starts with a letter of its own. One that ran as code would leave a file named `ran`. */
export const AWKWARD_WORDS = [
  "a b  c",
  "b'c'",
  'c"d"',
  "d$(touch ran)",
  "e`touch ran`",
  "f(touch ran)",
  "g:h:i",
  "h[0]",
  "i\\n\\",
  "j;touch ran&",
  "k*?",
  "l$HOME",
  "m!!",
  "n{1,2}",
  "o=é日本",
  "p<b>|%s#~",
];

export const AWKWARD_TEXT = [
  'It\'s "quoted" $(touch ran) `touch ran` (touch ran) [a]: b \\fBc\\ %F{red} ’;',
  ".SH NOT A HEADING",
  "'not a request",
  "# *not* _markup_ <b>at</b> [all](x) &amp; ~~no~~ | ``` --- é 日本 🎉",
  "1. not a list",
  "- nor this",
  "===",
].join("\n");

export const AWKWARD_NAMES = ["q$(>ran)", "r`>ran`", "s'\"", "t:[x]*", "u\\x"];

class AwkwardChild {
  static command = command({ summary: AWKWARD_TEXT, aliases: AWKWARD_NAMES });
  inner = flag();
}

export class Awkward {
  static command = command({
    name: "odd",
    version: '1"\\',
    summary: AWKWARD_TEXT,
    description: `${AWKWARD_TEXT}\n\n  \`\`\`\n  .fi`,
    examples: [{ line: "odd '```' \\\n.x", help: AWKWARD_TEXT }],
  });
  word = option({
    type: choice(...AWKWARD_WORDS, "z\ntouch ran", "~", "#"),
    aliases: AWKWARD_NAMES,
    valueName: '`"x',
    help: AWKWARD_TEXT,
    group: '# <i>"Group"\n.SH',
  });
  action = subcommand({ child: AwkwardChild }, { required: false });
}
