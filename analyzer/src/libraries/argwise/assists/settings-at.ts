import type { SourceFile } from "../../../api.js";
import type { DeclaredClass, DeclaredField } from "../declared.js";
import { holds, unwrap, type Node } from "../../../syntax/nodes.js";

/** A setting, or a part of one, where its value is written. */
export interface Setting {
  declared: DeclaredClass;
  /** Undefined for a setting of `command()`. */
  field: DeclaredField | undefined;
  /** The way into the settings object: `conflicts/1`. */
  path: string;
  node: Node;
}

/**
 * The settings that are written around an offset, the innermost first. One text may serve several classes, through a
 * constant or inheritance.
 */
export function settingsAt(classes: readonly DeclaredClass[], file: SourceFile, offset: number): Setting[] {
  const found: Setting[] = [];
  for (const declared of classes) {
    for (const field of [undefined, ...declared.fields]) {
      for (const [path, slot] of (field ? field.settings : declared.command)?.slots ?? []) {
        const origin = [slot.value(), slot].find((each) => each.file === file && holds(each.node, offset));
        if (origin) found.push({ declared, field, path, node: unwrap(origin.node) });
      }
    }
  }
  const size = ({ node }: Setting): number => node.range[1] - node.range[0];
  return found.sort((a, b) => size(a) - size(b));
}

/** Whether a path leads to a list of field names. */
export function listsFields({ field }: Setting, path: string): boolean {
  return (field ? /^(conflicts|requires)$/ : /^(oneOf|anyOf)\/\d+$/).test(path);
}

/** Whether a setting is an item of such a list, or the lone string that stands for one. */
export function namesField(setting: Setting): boolean {
  return listsFields(setting, setting.path) || listsFields(setting, setting.path.replace(/\/\d+$/, ""));
}

export function namesSubcommand({ field, path }: Setting): boolean {
  return field?.spec.kind === "subcommand" && path === "default";
}
