import { commandsUnder, widen, type Command } from "../model/command.js";
import { calleeName, unwrap } from "../syntax/nodes.js";

/** The command that a reading parses. Of several it is the largest, which also accepts what the others do. */
export function parsedRootOf(commands: readonly Command[]): Command | undefined {
  const [root, ...rest] = bySize(commands.filter(({ isParsed, parent }) => isParsed && !parent));
  const others = rest.filter((command) => !parsesText(command));
  // One call may be read twice: for a caller, and by itself.
  const isSame = (other: Command): boolean =>
    !!other.site && other.site.node === root?.site?.node && other.extent === "whole" && sizeOf(other) === sizeOf(root);
  if (!root || others.every(isSame)) return root;
  const spellings = new Set(root.options.flatMap(({ names }) => names.map(({ spelling }) => spelling)));
  for (const option of others
    .filter(({ library }) => library.name === root.library.name)
    .flatMap(({ options }) => options)) {
    if (option.names.length === 0 || option.names.some(({ spelling }) => spellings.has(spelling))) continue;
    for (const { spelling } of option.names) spellings.add(spelling);
    // Which parse runs is decided at run time, so no line needs what just one of them requires.
    root.options.push({ ...option, required: undefined });
  }
  const isAlwaysRun = ({ uses }: Command): boolean => uses.length > 0 && !uses.at(-1)?.branch;
  const hasNoRival = isAlwaysRun(root) && others.every((other) => isAlwaysRun(other) || sizeOf(other) === 0);
  root.hasOtherParses = root.extent === "whole" && hasNoRival;
  widen(root, "open");
  return root;
}

/** Words that are split out of a text are another program's command line, such as a script in a package.json. */
function parsesText({ uses }: Command): boolean {
  const given = uses.findLast(({ args }) => args)?.args?.[0];
  const whole = given && unwrap(given.node);
  const node = whole?.type === "LogicalExpression" ? unwrap(whole.left) : whole;
  return node?.type === "CallExpression" && calleeName(node) === "split";
}

/** The likely root, when source does not show the parse. */
export function unparsedRootOf(commands: readonly Command[]): Command | undefined {
  const candidates = bySize(commands.filter((command) => !command.parent && sizeOf(command) > 0));
  const [root] = candidates;
  // A lone command with a handler of its own is started in some way that adds nothing, as with `Tool.run()`.
  if (root && (candidates.length > 1 || root.handlers.length === 0)) widen(root, "open");
  return root;
}

function bySize(commands: Command[]): Command[] {
  const sizes = new Map(commands.map((command) => [command, sizeOf(command)]));
  return commands.sort((a, b) => sizes.get(b)! - sizes.get(a)!);
}

function sizeOf(root: Command): number {
  const fields = commandsUnder(root).map(
    (each) => each.options.length + each.positionals.length + each.subcommands.length,
  );
  return fields.reduce((sum, count) => sum + count, 0);
}
