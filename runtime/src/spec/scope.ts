import type { NameTable, Token } from "../parse/scanner.js";
import type { CommandSettings } from "./command-settings.js";
import type { CommandSpec, EntrySpec } from "./command-spec.js";
import { layoutOf, type Layout, type Slot } from "./layout.js";
import { kebabCase, listedName, listOf, type Name } from "./names.js";
import { takesValue } from "./slot-traits.js";
import { defaultSyntax, fold, resolveSyntax, type Syntax, type SyntaxSettings } from "./syntax.js";

/** What a name stands for: a field of this command or of a parent, or something that ends the parse. */
export interface Target {
  names: Name[];
  takesValue: boolean;
  slot?: Slot;
  /** How deep its command lies. The root is 0. */
  depth: number;
  negated: boolean;
  special?: "help" | "version" | "action";
  action?: string;
}

/** A command in its place in the tree, with all that it inherits. */
export interface Scope {
  spec: CommandSpec;
  layout: Layout;
  parent: Scope | undefined;
  /** The names of the subcommands that lead here. */
  path: readonly string[];
  syntax: Syntax;
  /** The call's own syntax, which holds over that of every class. */
  override: SyntaxSettings | undefined;
  /** Everything that can be typed here, in the order of help. */
  targets: Target[];
  names: NameTable<Target>;
  /** The words seen so far that are just one name, since a server parses the same ones over and over. */
  scanned: Map<string, Token<Target>[]>;
  /** No prefix starts with a higher character, which tells most values from options at a glance. */
  highestLead: number;
  children: Map<EntrySpec, Scope>;
  /** How much the runtime has checked: this command, or its whole tree. */
  checked?: "command" | "tree";
}

const roots = new WeakMap<CommandSpec, Map<string, Scope>>();

export function rootScope(spec: CommandSpec, override?: SyntaxSettings): Scope {
  const key = override ? JSON.stringify(override) : "";
  let scopes = roots.get(spec);
  if (!scopes) roots.set(spec, (scopes = new Map<string, Scope>()));
  let scope = scopes.get(key);
  if (!scope) scopes.set(key, (scope = createScope(spec, undefined, [], override)));
  return scope;
}

/** Undefined while the entry's class is not at hand. */
export function childScope(parent: Scope, entry: EntrySpec): Scope | undefined {
  let scope = parent.children.get(entry);
  const spec = !scope && entry.spec();
  if (spec)
    parent.children.set(entry, (scope = createScope(spec, parent, [...parent.path, entry.name], parent.override)));
  return scope;
}

/** A command and its parents, the root first. */
export function lineageOf(scope: Scope | undefined): Scope[] {
  const lineage: Scope[] = [];
  for (; scope; scope = scope.parent) lineage.push(scope);
  return lineage.reverse();
}

/** The nearest value of a setting, here or in a parent. */
export function inherited<K extends keyof CommandSettings>(scope: Scope | undefined, key: K): CommandSettings[K] {
  return scope && (scope.spec.settings[key] ?? inherited(scope.parent, key));
}

export function entriesOf(scope: Scope): readonly EntrySpec[] {
  return scope.layout.subcommand?.field.entries ?? [];
}

export function findEntry(scope: Scope, word: string): EntrySpec | undefined {
  const typed = fold(word, scope.syntax);
  const matches = (name: string): boolean => fold(name, scope.syntax) === typed;
  return entriesOf(scope).find((entry) => matches(entry.name) || entry.aliases.some(matches));
}

/** Whether `help [name]` works here. */
export function hasHelpCommand(scope: Scope): boolean {
  return !!scope.layout.subcommand && inherited(scope, "helpNames")?.length !== 0 && !findEntry(scope, "help");
}

/** The subcommand to take when none is named. */
export function defaultEntry(scope: Scope): EntrySpec | undefined {
  const name = scope.layout.subcommand?.settings.default;
  return name === undefined ? undefined : entriesOf(scope).find((entry) => entry.name === name);
}

/** Whether a `standalone` command on the way to `scope` frees the command at `depth` from its requirements. */
export function isWaived(scope: Scope, depth: number): boolean {
  return lineageOf(scope).some(({ spec }, at) => at > depth && spec.settings.standalone);
}

/** Whether a class stands among its own parents, where a walk of the tree must stop. */
export function isRecurrence(scope: Scope): boolean {
  return lineageOf(scope.parent).some((above) => above.spec === scope.spec);
}

function createScope(
  spec: CommandSpec,
  parent: Scope | undefined,
  path: string[],
  override: SyntaxSettings | undefined,
): Scope {
  const { settings } = spec;
  const above = lineageOf(parent);
  const syntax =
    settings.syntax || (override && !parent)
      ? resolveSyntax([...above.map((scope) => scope.spec.settings.syntax), settings.syntax, override])
      : (parent?.syntax ?? defaultSyntax);
  const scope: Scope = {
    spec,
    layout: layoutOf(spec, settings.envPrefix ?? parent?.layout.envPrefix),
    parent,
    path,
    syntax,
    override,
    targets: [],
    names: { long: new Map(), short: new Map() },
    scanned: new Map(),
    highestLead: 0,
    children: new Map(),
  };

  for (const prefix of syntax.longPrefixes.concat(syntax.shortPrefixes)) {
    scope.highestLead = Math.max(scope.highestLead, prefix.charCodeAt(0));
  }
  for (const owner of [scope, ...above.reverse()]) {
    for (const slot of owner.layout.options) {
      if (owner === scope || slot.settings.global) addTarget(scope, slot.names, slot, owner.path.length);
    }
  }
  const addSpecial = (special: Target["special"], names: readonly string[], action?: string): void =>
    addTarget(
      scope,
      listOf(names).map((text) => listedName(String(text), [])),
      undefined,
      path.length,
      special,
      action,
    );
  for (const action in settings.actions) addSpecial("action", [kebabCase(action)], action);
  addSpecial(
    "help",
    inherited(scope, "helpNames") ?? (syntax.shortPrefixes[0] === "/" ? ["?", "h", "help"] : ["h", "help"]),
  );
  if (settings.version ?? settings.package?.version) addSpecial("version", settings.versionNames ?? ["version"]);
  return scope;
}

/** A name that is taken stays with its first claimant, so the built-in options give way. */
function addTarget(
  scope: Scope,
  names: Name[],
  slot: Slot | undefined,
  depth: number,
  special?: Target["special"],
  action?: string,
): void {
  let target: Target | undefined;
  for (const name of names) {
    const table = name.short ? scope.names.short : scope.names.long;
    const text = fold(name.text, scope.syntax);
    const negated = !!name.negated;
    if (table.has(text)) continue;
    // The `no-` names come last, and are a target of their own.
    if (target?.negated !== negated) {
      scope.targets.push(
        (target = {
          names: [],
          takesValue: !!slot && !negated && takesValue(slot),
          slot,
          depth,
          negated,
          special,
          action,
        }),
      );
    }
    target.names.push(name);
    table.set(text, target);
  }
}
