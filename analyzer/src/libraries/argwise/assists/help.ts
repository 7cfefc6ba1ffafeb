import { helpScreen, isUnknown, wrap, type CommandSpec, type FieldSpec } from "@argwise/model";
import { declaredClasses, declaredFields, type SourceSettings } from "../declared.js";
import type { CommandPath } from "../../../model/command-path.js";
import { UNKNOWN } from "../../../model/assist-results.js";
import { isWrittenUnknown, markedScope } from "./marked.js";
import { scopeAt } from "./scopes.js";

/** The settings that change the screen, but have no text of their own for a mark to replace. */
const OF_COMMAND = ["package", "examples", "syntax", "messages", "help", "helpNames", "versionNames", "actions"];
const OF_FIELD = [
  "short",
  "aliases",
  "negatable",
  "hidden",
  "required",
  "type",
  "optional",
  "negated",
  "implicit",
  "takesNext",
  "arity",
  "separator",
  "min",
  "deprecated",
  "prefix",
];
const MOST_NAMED = 12;
const WIDTH = 80;

/** What `--help` prints where no locale is set, and a note on the parts that source does not show. */
export function helpOf(path: CommandPath): string {
  const scope = scopeAt(path);
  let screen;
  try {
    screen = helpScreen(markedScope(scope, path.program), { color: false }, { LANG: "C" }).trimEnd();
  } catch (error) {
    return `With these settings, --help would fail: ${String(error)}`;
  }
  const { spec, layout } = scope;
  const unknown = [
    ...unknownOf(spec, declaredClasses.get(spec)?.command, OF_COMMAND, "command"),
    ...layout.slots.flatMap(({ field, key }) => unknownOf(field, declaredFields.get(field)?.settings, OF_FIELD, key)),
  ];
  const named = unknown.length > MOST_NAMED ? [...unknown.slice(0, MOST_NAMED), "and more"] : unknown;
  const notes = [
    layout.partial && "There may be more fields.",
    layout.subcommand && isUnknown(layout.subcommand.field, "entries") && "There may be more commands.",
    named.length > 0 && `Also not known: ${named.join(", ")}.`,
  ].filter(Boolean);
  if (notes.length === 0 && !/‹(?!program›)/.test(screen)) return screen;
  const note = wrap(
    ["marks what is only known when the program runs.", ...notes].join(" "),
    WIDTH - UNKNOWN.length - 1,
  );
  return `${screen}\n\n${UNKNOWN} ${note.join(`\n${" ".repeat(UNKNOWN.length + 1)}`)}`;
}

function unknownOf(
  part: CommandSpec | FieldSpec,
  written: SourceSettings | undefined,
  keys: string[],
  name: string,
): string[] {
  // For a `subcommand()`, "aliases" means those of its entries, which have their own mark.
  const unknown = keys.filter((key) => isUnknown(part, key) && !(key === "aliases" && "entries" in part));
  const isSpread = unknown.some((key) => !isWrittenUnknown(part, written, key));
  return isSpread ? [`${name}.*`] : unknown.map((key) => `${name}.${key}`);
}
