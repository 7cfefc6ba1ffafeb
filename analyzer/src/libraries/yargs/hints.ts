import type { Change } from "../../edits/edit.js";
import { primitive } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { leaveUnread } from "../../model/command.js";
import { drop, dropLink } from "../../model/rewrite.js";
import { settingsIn, textsIn, type SourceText, type SourceValue } from "../../flow/source-value.js";
import { applySetting, namesOption } from "./options.js";
import type { Scope } from "./scope.js";
import { settingsAsText } from "./useless-settings.js";

/** The methods that give one setting to one or several options: `alias("v", "verbose")`, `default({ port: 80 })`. */
export const HINTS =
  /^(alias|array|boolean|choices|coerce|config|conflicts|count|defaults?|demand(Option)?|describe|global|implies|nargs|normalize|number|required?|requiresArg|string)$/;

export function applyHint(scope: Scope, call: Call): void {
  const [first, second] = call.args;
  if (!first || (first.value.kind === "primitive" && typeof first.value.value !== "string")) return;
  if (first.value.kind === "object") {
    if (first.value.open) scope.declared.extent = "open";
    if (call.name === "config") return;
    for (const setting of settingsIn(first).values()) apply(scope, call, setting.key, setting, () => drop(setting));
    return;
  }
  if (call.name === "describe" && second?.value.kind === "object") {
    scope.declared.findings.push(settingsAsText(call, second));
  }
  const { texts, open } = textsIn(first);
  if (open && call.name === "alias") leaveUnread(scope.declared, call);
  else if (open) scope.declared.extent = "open";
  for (const key of texts) {
    const value = second ?? { ...key, value: primitive(true, key) };
    apply(scope, call, key, value, () => (texts.length > 1 ? drop(key) : dropLink(call)));
  }
}

function apply(scope: Scope, call: Call, key: SourceText, value: SourceValue, remove: () => Change): void {
  if (call.name === "alias") return link(scope, call, key, value, remove);
  // These only mention an option, so they must not make a misspelled one exist.
  const isMention = /^(conflicts|implies)$/.test(call.name) && !scope.find(key.text, call.branch);
  if (isMention) {
    const names = [key, ...textsIn(value).texts].filter(({ text }) => namesOption(text, call.name));
    scope.declared.references.push(...names.map((at) => ({ at, setting: call.name, remove })));
    return;
  }
  const isDemand = /^(demand|require)/.test(call.name);
  const setting = isDemand ? { ...key, value: primitive(true, key) } : value;
  applySetting(scope.reach(key, call), call.name.replace(/^defaults$/, "default"), setting, remove);
}

/** `alias()` takes its names in either order. The one that is an option's key, else the longest, owns the others. */
function link(scope: Scope, call: Call, key: SourceText, value: SourceValue, remove: () => Change): void {
  const { texts, open } = textsIn(value);
  if (open) scope.declared.extent = "open";
  const names = [key, ...texts];
  const keys = names.filter(({ text }) => scope.find(text, call.branch)?.key === text);
  const owner = keys[0] ?? names.toSorted((a, b) => b.text.length - a.text.length)[0]!;
  const option = scope.reach(owner, call);
  option.isDescribed ||= owner === key;
  for (const name of names) {
    // Two keys are joined on purpose.
    if (name === owner || keys.includes(name)) continue;
    scope.name(option, name, "alias", names.length > 2 ? () => (name === key ? undefined : drop(name)) : remove);
  }
}
