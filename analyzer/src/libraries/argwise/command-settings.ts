import { defaultSyntax, presets, type CommandSettings, type SyntaxSettings } from "@argwise/model";
import { nested, type Evaluation } from "../../evaluate/env.js";
import { baseOf, staticMember } from "../../evaluate/members.js";
import { itemAt, type ClassValue, type Value } from "../../evaluate/value.js";
import { catalog } from "./catalogs.js";
import type { SourceSettings } from "./declared.js";
import { readSettings, type Settled } from "./settings.js";
import {
  amount,
  data,
  either,
  exactly,
  hook,
  listOf,
  localized,
  objectOf,
  recordOf,
  standIn,
  text,
  truth,
  whole,
} from "./setting-readers.js";
import type { SettingReader } from "./setting-readers.js";

const names = listOf(text);

const syntaxSetting = (key: string): SettingReader | undefined => {
  if (key === "preset") return text;
  if (key === "endOfOptions") return either(text, exactly(false));
  if (!Object.hasOwn(defaultSyntax, key)) return data;
  const usual = defaultSyntax[key as keyof typeof defaultSyntax];
  return typeof usual === "boolean" ? truth : typeof usual === "string" ? text : names;
};

/** A preset that does not exist is kept, to be reported, but nothing else may rest on it. */
const syntax: SettingReader = (value, cursor) => {
  const settings = whole(recordOf(syntaxSetting))(value, cursor);
  const preset = (settings?.preset as string | undefined) ?? text(value, cursor);
  if (preset !== undefined && !Object.hasOwn(presets, preset)) cursor.doubt();
  return settings ?? preset;
};

/** The `syntax` that a call of `parse` sets. Undefined when source does not show all of it. */
export function syntaxIn({ value }: { value: Value }, evaluation: Evaluation): SyntaxSettings | undefined {
  return whole(syntax)(value, { evaluation, slots: new Map(), path: [], doubt: () => undefined }) as SyntaxSettings;
}

const example: SettingReader = (value, cursor) => {
  const parts = objectOf({ line: text, help: localized })(value, cursor);
  return parts?.line === undefined ? text(value, cursor) : parts;
};

const action: SettingReader = (value, cursor) => ({ ...objectOf({ help: localized })(value, cursor), run: standIn });

const author = either(text, objectOf({ name: text }));
const bin = either(
  text,
  recordOf(() => text),
);

const READERS: Record<keyof CommandSettings, SettingReader> = {
  name: text,
  version: text,
  summary: localized,
  description: localized,
  usage: either(localized, whole(listOf(localized))),
  copyright: localized,
  package: whole(objectOf({ name: text, version: text, description: text, author, bin })),
  aliases: names,
  hidden: truth,
  group: localized,
  standalone: truth,
  envPrefix: text,
  examples: listOf(example),
  oneOf: listOf(names),
  anyOf: listOf(names),
  syntax,
  messages: catalog,
  locales: recordOf(() => catalog),
  help: recordOf(() => whole(data)),
  helpNames: whole(names),
  versionNames: whole(names),
  usageExitCode: amount,
  actions: recordOf(() => action),
  around: hook,
};

/** A class's `static command`, which it may inherit. */
export interface Command extends Settled<CommandSettings> {
  written?: SourceSettings;
}

const commands = new WeakMap<ClassValue, Command>();
const UNKNOWN: Command = { settings: {}, unknown: Object.keys(READERS) };

export function commandOf(value: ClassValue): Command {
  let command = commands.get(value);
  if (!command) {
    // A class that extends itself finds this.
    commands.set(value, UNKNOWN);
    commands.set(value, (command = nested(value.env.evaluation, () => readCommand(value)) ?? UNKNOWN));
  }
  return command;
}

function readCommand(owner: ClassValue): Command {
  const member = staticMember(owner, "command");
  if (!member) {
    const base = baseOf(owner);
    return base?.kind === "class" ? commandOf(base) : !base || isBuiltIn(base) ? { settings: {} } : UNKNOWN;
  }
  const value = member.value();
  const call = value.kind === "object" ? value.through : undefined;
  const written: SourceSettings = {
    holder: { node: member.property, file: member.file },
    init: member,
    call,
    index: 0,
    value: call?.args.items.length === 0 ? itemAt(call.args, 0) : value,
    slots: new Map(),
  };
  return { written, ...readSettings(written, READERS, owner.env.evaluation) };
}

/** Whether a value is a part of the language or of Node, and so has nothing of argwise in it. */
export function isBuiltIn(value: Value): boolean {
  if (value.kind !== "external") return false;
  if (value.specifier === "globalThis") return (value.path[0] ?? "") in globalThis;
  return /^(child_process|crypto|events|fs|module|os|path|process|stream|tty|url|util)(\/|$)/.test(value.specifier);
}
