import { memberOf } from "../../evaluate/members.js";
import { namespaceOf } from "../../evaluate/modules.js";
import type { SourceRef } from "../../flow/source-ref.js";
import { itemsIn, settingsIn, textIn, textsIn, truthIn } from "../../flow/source-value.js";
import type { Setting, SourceValue } from "../../flow/source-value.js";
import { emptyCommand, widen, type Command } from "../../model/command.js";
import type { Name } from "../../model/field.js";
import { placeOf, programOf } from "../../syntax/nodes.js";
import { CommandTree } from "../common/command-tree.js";
import { impliedName, impliedOption } from "../common/implied.js";
import type { LibraryProgram, ProgramContext } from "../program.js";
import { readCommandClass, versionAt } from "./classes.js";
import { commandClassIn, commandFilesIn } from "./command-files.js";

const CONFIG_FILES = [".oclifrc.json", ".oclifrc.js", ".oclifrc.mjs", ".oclifrc.cjs"].concat(
  ["js", "mjs", "cjs"].map((extension) => `oclif.config.${extension}`),
);

/** A command, and its id as a list of words. The command is undefined when it cannot be read. */
interface Found {
  path: string[];
  command: Command | undefined;
  site: SourceRef;
}

export const program: LibraryProgram = {
  configured(context) {
    const config = configOf(context);
    const settings = settingsIn(config?.source);
    const discovery = settings.get("commands");
    if (!config || !discovery) return undefined;
    const { manifest } = context.package;
    const { node, file } = config.source;
    const site = { node, file, trail: [] };
    const flagsOf = (name: string): string[] => textsIn(settings.get(name)).texts.map(({ text }) => text);
    const help = impliedOption(site, [...flagsOf("additionalHelpFlags"), "--help"], { builtIn: true, global: true });
    const version = impliedOption(site, [...flagsOf("additionalVersionFlags"), "--version"], { builtIn: true });
    const tree = new CommandTree({
      ...emptyCommand(config.library, site, "whole"),
      help: typeof manifest?.description === "string" ? manifest.description : undefined,
      settings,
      implied: [help, version],
      isParsed: true,
    });
    const { found, isWhole } = discover(discovery, context);
    addCommands(tree, found);
    describeTopics(tree, settings.get("topics"), []);

    const plugins = [...flagsOf("plugins"), ...settingsIn(settings.get("jitPlugins")).keys()].sort();
    // A package without a `bin` is itself a plugin, so its commands stand among those of another.
    const isExtended = plugins.length > 0 || manifest?.bin === undefined;
    for (const group of tree.groups) {
      if (isWhole && isExtended && group.extent === "whole") group.plugins = plugins;
      if (!isWhole || isExtended) widen(group, "open");
    }
    tree.root.separator = textIn(settings.get("topicSeparator"))?.text === " " ? undefined : ":";
    return { name: textIn(settings.get("bin"))?.text ?? String(manifest?.name), root: tree.root };
  },
};

/** oclif's settings stand in package.json, or since version 4 in a file of their own. */
function configOf(context: ProgramContext): { source: SourceValue; library: Command["library"] } | undefined {
  const { folder, path, manifest } = context.package;
  const isInline = manifest?.oclif !== undefined;
  const own = context.loader.list?.(folder).find(({ name }) => CONFIG_FILES.includes(name));
  const top = isInline ? context.open(path) : own && context.open(`${folder}/${own.name}`);
  if (!top) return undefined;
  const exported = memberOf(namespaceOf(top), "default");
  const value = isInline ? memberOf(exported, "oclif") : exported;
  return { source: { node: value.node, file: value.file, trail: [], value }, library: versionAt(top) };
}

function discover(discovery: Setting, context: ProgramContext): { found: Found[]; isWhole: boolean } {
  const parts = settingsIn(discovery);
  const strategy = textIn(parts.get("strategy"))?.text ?? "pattern";
  const target = textIn(parts.get("target") ?? discovery);
  const source = target && context.loader.sourceOf?.(`${context.package.folder}/${target.text}`);
  const top = source && strategy !== "pattern" ? context.read(source) : undefined;
  if (!source || (strategy !== "pattern" && !top)) {
    const message = `The commands were not read: ${target?.text ?? "their target"} was not found, and neither was its source.`;
    context.note({ ...placeOf(target ?? discovery), message });
    return { found: [], isWhole: false };
  }
  if (!top) {
    const found = [...commandFilesIn(source, context.loader)].flatMap(({ file, path }) =>
      commandAt(file, path, discovery, context),
    );
    return { found, isWhole: true };
  }
  if (strategy === "single") return { found: commandAt(source, [], discovery, context), isWhole: true };

  const value = memberOf(namespaceOf(top), textIn(parts.get("identifier"))?.text ?? "default");
  const rows = settingsIn({ node: value.node, file: value.file, trail: [], value });
  const found = [...rows].map(([id, { key, value }]) => ({
    path: id.split(":"),
    command: value.kind === "class" ? readCommandClass(value) : undefined,
    site: key,
  }));
  const isWhole = value.kind === "object" && !value.open;
  if (!isWhole)
    context.note({ ...placeOf(value), message: "Some commands are listed at run time, so they were not read." });
  return { found, isWhole };
}

function commandAt(file: string, path: string[], fallback: SourceRef, context: ProgramContext): Found[] {
  const top = context.read(file);
  const owner = top ? commandClassIn(top) : "unknown";
  if (owner === "none") return [];
  if (owner === "unknown") {
    const why = top ? "its class is made at run time" : "the file does not parse, or is too large";
    context.note({ path: file, start: 0, end: 0, message: `This command's flags were not read: ${why}.` });
    return [
      { path, command: undefined, site: top ? { node: programOf(top.file), file: top.file, trail: [] } : fallback },
    ];
  }
  return [
    {
      path,
      command: readCommandClass(owner),
      site: { node: owner.node.id ?? owner.node, file: owner.file, trail: [] },
    },
  ];
}

/** Ids come before aliases, since oclif looks for an id first. */
function addCommands(tree: CommandTree, found: readonly Found[]): void {
  const ids = new Set<string>();
  const add = ({ command, site }: Found, path: string[], at: Partial<Name>, isHidden = false): void => {
    const word = path.at(-1);
    if (ids.has(path.join(":"))) return;
    ids.add(path.join(":"));
    if (word === undefined) return command ? tree.addDefault(command, site) : widen(tree.root, "open");
    tree.add(path.slice(0, -1), { ...impliedName(site, word), ...at }, command, {
      site,
      help: command?.help,
      hidden: isHidden || truthIn(command?.settings.get("hidden"), false),
      deprecated: textIn(command?.settings.get("state"))?.text === "deprecated",
    });
  };
  for (const each of found) add(each, each.path, { role: "main" });
  for (const each of found) {
    for (const setting of ["aliases", "hiddenAliases"]) {
      for (const at of textsIn(each.command?.settings.get(setting)).texts) {
        add(each, at.text.split(/[: ]/).filter(Boolean), { role: "alias", at }, setting === "hiddenAliases");
      }
    }
  }
}

/** `topics` is an object by name or a list, and each topic may have `subtopics`. */
function describeTopics(tree: CommandTree, topics: SourceValue | undefined, above: string[]): void {
  const listed = itemsIn(topics).map((item) => [textIn(settingsIn(item).get("name"))?.text, item] as const);
  for (const [name, topic] of topics?.value.kind === "array" ? listed : settingsIn(topics)) {
    if (name === undefined) continue;
    const [path, settings] = [[...above, ...name.split(":")], settingsIn(topic)];
    const entry = tree.topicAt(path, topic);
    if (entry?.command?.needsSubcommand) {
      entry.help = textIn(settings.get("description"))?.text;
      entry.hidden = truthIn(settings.get("hidden"), false);
    }
    describeTopics(tree, settings.get("subtopics"), path);
  }
}
