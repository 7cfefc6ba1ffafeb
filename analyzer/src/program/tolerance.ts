import { libraryOf } from "../libraries/registry.js";
import type { Command } from "../model/command.js";
import type { DescribedCommand, Tolerance } from "../model/description/format.js";
import type { LineProblemKind } from "../model/parsed-line.js";

/** No program has an option or a command of this name. */
const STRANGER = "undeclared-by-any-program";

/**
 * What the last command of a path does with words that nothing declares, found by having its library parse some.
 * `names` lead to it from the root. Nothing is said where source does not show it.
 */
export function toleranceOf(
  path: readonly Command[],
  names: readonly string[],
): Pick<DescribedCommand, "unknownOptions" | "extraArguments"> {
  const [root, command] = [path[0], path.at(-1)];
  if (!root || !command) return {};
  const lead = root.separator && names.length > 0 ? [names.join(root.separator)] : names;
  const args = command.positionals.filter(({ afterDashes }) => !afterDashes).map(() => "1");
  const probe = (word: string, kind: LineProblemKind): Tolerance | undefined => {
    const parsed = libraryOf(root).parseLine?.(root, [...lead, ...args, word]);
    const problem = parsed?.problems.find((each) => each.kind === kind && each.at?.text.includes(STRANGER));
    if (!problem || problem.command !== command) return undefined;
    return problem.keptAs ? "accepted" : "refused";
  };
  return {
    unknownOptions: probe(`--${STRANGER}`, "unknown-option"),
    extraArguments: probe(STRANGER, "excess-argument"),
  };
}
