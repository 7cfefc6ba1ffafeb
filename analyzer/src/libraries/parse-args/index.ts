import { nearest } from "@argwise/model";
import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { exportPath, isOpaque, stringOf, type CallValue, type Value } from "../../evaluate/value.js";
import { calleeName, isWithin, unwrap } from "../../syntax/nodes.js";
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
import {
  isComplete,
  settingsIn,
  textIn,
  sourceValue,
  type Setting,
  type SourceValue,
} from "../../flow/source-value.js";
import { mistypedDefault } from "./defaults.js";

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
  readFile(top) {
    // To evaluate a callee is to load the file that it comes from, so only likely ones are tried.
    const renamed = [...top.file.text.matchAll(/\bparseArgs\s*(?:as\s|:)\s*([\w$]+)/g)].map(([, name]) => name);
    const isCandidate = (name = ""): boolean => /parse/i.test(name) || renamed.includes(name);
    const calls = top.outline.calls.filter(
      (node) => isCandidate(calleeName(node)) && isParseArgs(evaluate(node.callee, top)),
    );
    return calls
      .map((node) => evaluate(node, top))
      .flatMap((call) => (call.kind === "call" ? readCall(call, top) : []));
  },
};

function readCall(call: CallValue, top: Env): Command {
  const site = { node: call.node, file: call.file, trail: [] };
  const command = emptyCommand(libraryAt(top, "util.parseArgs"), site, "whole");
  const config = call.args.items[0] && sourceValue(call.args.items[0], []);
  const source = settingsIn(config).get("options");
  const { rows, repeated, open } = tableIn(source);
  if (source ? open : !isComplete(config)) leaveUnread(command, source ?? site);
  command.findings.push(...repeated);
  for (const row of rows) {
    const settings = settingsIn(row);
    command.options.push(optionOf(row, settings, command));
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
function isUsedOnce(source: SourceValue, call: CallValue): boolean {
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
      "No plain word matches it.",
    ),
    short && misnamedShort(short, "parseArgs throws on every call."),
    isComplete(row) ? mistypedDefault(label, settings) : undefined,
  ];
  findings.push(...faults.filter((fault) => !!fault));
  const partial = !isComplete(row) || (!!setting && isOpaque(setting.value));
  return { key: key.text, label, site: key, joined: key, branch, names, partial };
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
