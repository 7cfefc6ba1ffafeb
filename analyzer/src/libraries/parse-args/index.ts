import { nearest } from "@argwise/model";
import type { Call } from "../../flow/frame.js";
import { withoutHandles } from "../common/without-handles.js";
import { exportPath, isOpaque, stringOf, type Value } from "../../evaluate/value.js";
import { isWithin, unwrap } from "../../syntax/nodes.js";
import { outlineOf, useOf } from "../../syntax/outline.js";
import { emptyCommand, leaveUnread, type Command } from "../../model/command.js";
import type { DraftFinding } from "../../model/draft-finding.js";
import type { Field, Name } from "../../model/field.js";
import type { Library } from "../library.js";
import { libraryAt } from "../versions.js";
import { misnamedBare, misnamedShort } from "../common/misnamed.js";
import { ignoredSetting, misspelledSettings } from "../common/misspelled.js";
import { drop } from "../../model/rewrite.js";
import { tableIn, type Row } from "../common/table.js";
import { isComplete, settingsIn, textIn, truthIn, type Setting, type SourceValue } from "../../flow/source-value.js";
import { addAlias } from "./add-alias.js";
import { mistypedDefault } from "./defaults.js";
import { parseLine } from "./line.js";
import { values } from "./values.js";

const SETTINGS = ["type", "short", "multiple", "default"];
/** What other parsers have, with the setting that does the same here. */
const FOREIGN = new Map([
  ["alias", "short"],
  ["char", "short"],
  ["array", "multiple"],
  ["required", undefined],
  ["choices", undefined],
]);

function isParseArgs(callee: Value): boolean {
  return ["util", "@pkgjs/parseargs"].some((specifier) => exportPath(callee, specifier) === "parseArgs");
}

export const parseArgs: Library = {
  name: "util.parseArgs",
  prefilter: /\bparseArgs\b/,
  packages: ["@pkgjs/parseargs"],
  behavior: () => ({ sharedName: () => "parseArgs silently gives it to the first." }),
  parseLine,
  values,
  start() {
    const commands: Command[] = [];
    return {
      ...withoutHandles,
      declares: /^parseArgs$/,
      create: (callee, call) => void (isParseArgs(callee) && commands.push(readCall(call))),
      finish: () => commands,
    };
  },
  addAlias,
};

function readCall(call: Call): Command {
  const site = { node: call.node, file: call.file, trail: call.trail };
  const command = emptyCommand(libraryAt(call.env, "util.parseArgs"), site, "whole");
  const [config] = call.args;
  command.settings = settingsIn(config);
  command.uses.push({ ...call, name: "parseArgs" });
  command.isParsed = true;
  const source = settingsIn(config).get("options");
  const { rows, repeated, open } = tableIn(source);
  if (source ? open : !isComplete(config)) leaveUnread(command, source ?? site);
  command.findings.push(...repeated);
  for (const row of rows) {
    const settings = settingsIn(row);
    const option = optionOf(row, settings, command);
    if (option.value === "none" && truthIn(command.settings.get("allowNegative"), false)) {
      const spelling = `--no-${row.key.text}`;
      option.names.push({ spelling, claim: spelling, at: row.key, role: "implied" });
    }
    command.options.push(option);
    // A table that other code can reach may also serve the program's own help or checks.
    const isPrivate = isWithin(row.value, call) || (isWithin(row.value, source!.value) && isUsedOnce(source!, call));
    command.findings.push(
      ...(isPrivate
        ? [...settings.values()].flatMap((setting) => ignored(setting, settings) ?? [])
        : misspelledSettings(settings, { library: "parseArgs", settings: SETTINGS })),
    );
  }
  return command;
}

/** Whether a call names a constant that holds the value itself, and that no other code can read. */
function isUsedOnce(source: SourceValue, call: Call): boolean {
  if (!isWithin(source, call)) return false;
  const outline = outlineOf(source.file);
  const { parent } = useOf(source.value.node, outline);
  const binding = outline.bindings.get(unwrap(source.node));
  if (parent?.type !== "VariableDeclarator" || parent.id !== binding?.id) return false;
  const statement = outline.parents.get(outline.parents.get(parent)!);
  return binding.references.length === 1 && statement?.type !== "ExportNamedDeclaration";
}

function optionOf(row: Row, settings: Map<string, Setting>, { findings }: Command): Field {
  const { key, branch } = row;
  const label = `--${key.text}`;
  const names: Name[] = [{ spelling: label, claim: label, at: key, role: "main" }];
  const setting = settings.get("short");
  const short = textIn(setting);
  if (short?.text.length === 1) {
    names.push({
      spelling: `-${short.text}`,
      claim: `-${short.text}`,
      at: short,
      role: "alias",
      remove: () => drop(short),
    });
  }
  const faults = [
    misnamedBare(
      key,
      `parseArgs adds the dashes itself, so a user would have to type ${label}.`,
      "A user cannot type it as one argument.",
      "short",
    ),
    short && misnamedShort(short, "parseArgs throws on every call."),
    isComplete(row) ? mistypedDefault(label, settings) : undefined,
  ];
  findings.push(...faults.filter((fault) => !!fault));
  const partial = !isComplete(row) || (!!setting && isOpaque(setting.value));
  const type = stringOf(settings.get("type")?.value);
  const fallback = settings.get("default");
  return {
    key: key.text,
    label,
    site: key,
    joined: key,
    branch,
    names,
    partial,
    value: type === "boolean" ? "none" : type === "string" ? "required" : undefined,
    type,
    repeatable: !!truthIn(settings.get("multiple"), false),
    help: textIn(settings.get("description"))?.text,
    settings,
    fallbacks: fallback && [{ ...fallback, setting: "default", remove: () => drop(fallback) }],
  };
}

function ignored(setting: Setting, settings: Map<string, Setting>): DraftFinding | undefined {
  const { key } = setting;
  if (SETTINGS.includes(key.text)) return undefined;
  const like = FOREIGN.get(key.text) ?? nearest(key.text, SETTINGS);
  // Others, such as `description`, are notes that do no harm.
  if (like === undefined && !FOREIGN.has(key.text)) return undefined;
  const fits = like !== undefined && !settings.has(like) && (like !== "short" || stringOf(setting.value)?.length === 1);
  return ignoredSetting(setting, "parseArgs", fits ? like : undefined);
}
