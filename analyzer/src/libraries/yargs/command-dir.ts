import type { ModuleLoader } from "../../api.js";
import { moduleAt } from "../../evaluate/modules.js";
import { primitive } from "../../evaluate/value.js";
import type { Call } from "../../flow/frame.js";
import { folderOf, pathIn } from "../../flow/paths.js";
import { isComplete, settingsIn, textsIn, truthIn } from "../../flow/source-value.js";
import { addCommand, leaveUnread } from "./commands.js";
import type { Instance } from "./instance.js";
import { moduleIn } from "./modules.js";

/** Links can make a folder hold itself. */
const MOST_LEVELS = 8;

/** `commandDir()`: each file of a folder, relative to the caller's, is a command module. */
export function addCommandDir(parent: Instance, call: Call): void {
  const { file, env, args } = call;
  const { loader } = env.evaluation;
  const written = args[0] && pathIn(args[0].value);
  if (written === undefined) return leaveUnread(parent, call);
  const settings = settingsIn(args[1]);
  const listed = textsIn(settings.get("extensions"));
  const extensions = settings.has("extensions") && !listed.open ? listed.texts.map(({ text }) => text) : ["js"];
  const folder = /^([\\/]|\w:)/.test(written) ? written : `${folderOf(file.path)}/${written}`;
  const isSource = /\.[cm]?tsx?$/.test(file.path);
  const isLoaded = (path: string): boolean =>
    !/\.d\.[cm]?ts$/.test(path) &&
    [path, ...(isSource ? [path.replace(/\.([cm]?)tsx?$/, ".$1js")] : [])].some((name) =>
      extensions.some((extension) => name.endsWith(`.${extension.replace(/^\./, "")}`)),
    );
  const paths = filesIn(folder, truthIn(settings.get("recurse"), false) === false ? 1 : MOST_LEVELS, loader).filter(
    isLoaded,
  );
  // These choose or change the modules in ways that source does not show.
  const isFiltered = ["visit", "include", "exclude"].some((name) => settings.has(name)) || !isComplete(args[1]);
  if (paths.length === 0 || listed.open || settings.has("visit") || !isComplete(args[1])) leaveUnread(parent, call);
  for (const path of paths) {
    const real = loader.resolve(path, file.path) ?? path;
    if (real === file.path) continue;
    const source = { node: call.node, file, trail: call.trail, value: moduleAt(real, call.node, env) };
    const module = moduleIn(source);
    if (!module) leaveUnread(parent, call);
    if (!module || !(module.command ?? module.builder ?? module.handler)) continue;
    const name = /([^\\/]+?)\.\w+$/.exec(path)?.[1] ?? "";
    const command = module.command ?? { ...source, value: primitive(name, call) };
    const branch = isFiltered ? { outer: call.branch } : call.branch;
    addCommand(parent, { ...module, command }, { node: call.node, file, trail: call.trail, branch }, call.follow);
  }
}

function filesIn(folder: string, levels: number, loader: ModuleLoader): string[] {
  if (levels === 0) return [];
  return (loader.list?.(folder) ?? []).flatMap(({ name, isFolder }) =>
    isFolder ? filesIn(`${folder}/${name}`, levels - 1, loader) : `${folder}/${name}`,
  );
}
