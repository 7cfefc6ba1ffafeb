import { topOf, type Env } from "../../evaluate/env.js";
import { isExportsObject } from "../../syntax/exports.js";
import { writtenName, type Node } from "../../syntax/nodes.js";
import { isWritten } from "../../syntax/outline.js";
import { RESULT, type Cargo } from "./cargo.js";
import { importersOf, isPublic, type Importer } from "./importers.js";
import { takeMember } from "./members.js";
import type { Cursor, Trace } from "./trace.js";

/** Follows an export into the files that import it. Without a name, the cargo is the module itself. */
export function exportAs(trace: Trace, name: string | undefined, at: Cursor, cargo: Cargo): void {
  if (name !== undefined) return trace.wrap(cargo, name, (module) => exportAs(trace, undefined, at, module));
  const top = topOf(at.env);
  if (!trace.isNew(top.file, top, cargo)) return;
  for (const mention of ownMentions(top, cargo.step)) trace.visit(mention, { ...at, env: top }, cargo);
  if (!trace.reach.importers) return trace.lose(cargo);
  const follow = (): void => {
    const importers = importersOf(top);
    // Another package may call a function with what it likes, but has no use for this program's arguments.
    if (!importers || (!cargo.core.holder && isPublic(top))) trace.lose(untracked(trace, cargo));
    for (const importer of importers ?? []) importInto(trace, importer, at, cargo);
  };
  // Most files export their commands, and few read values from one that they import.
  if (cargo.core.holder?.isParser) trace.postponed.push(follow);
  else follow();
}

/** Each `exports` by which a CommonJS module reads one of its own exports. Compilers write every such read so. */
function ownMentions({ outline }: Env, name: string | undefined): Node[] {
  const { globals, parents } = outline;
  const objects = [...(globals.get("exports") ?? []), ...(globals.get("module") ?? []).map((id) => parents.get(id)!)];
  return objects.filter((object) => {
    const member = parents.get(object);
    const isNamed = member?.type === "MemberExpression" && writtenName(member.property, member.computed) === name;
    return isNamed && isExportsObject(object, outline) && !isWritten(member, outline);
  });
}

function untracked(trace: Trace, cargo: Cargo): Cargo {
  return trace.cargoOf({ ...cargo.core, isTracked: false });
}

/** Follows a module from one place that imports it. */
export function importInto(trace: Trace, { node, top }: Importer, { route }: Partial<Cursor>, module: Cargo): void {
  const at = { env: top, route };
  const bind = (id: Node, cargo: Cargo | undefined): void => {
    const binding = top.outline.bindings.get(id);
    if (binding && cargo) trace.visitMentions(binding, at, cargo);
  };
  const member = (name: Node): Cargo | undefined =>
    takeMember(trace, module, writtenName(name), { name, node: name, object: undefined, at });
  // The default export of a CommonJS module is the module.
  const byDefault = module.step === "default" ? module.inner : module;

  switch (node.type) {
    case "ImportDeclaration":
      for (const specifier of node.specifiers) {
        if (specifier.type === "ImportNamespaceSpecifier") bind(specifier.local, module);
        else if (specifier.type === "ImportDefaultSpecifier") bind(specifier.local, byDefault);
        else bind(specifier.local, member(specifier.imported));
      }
      return;
    case "ExportNamedDeclaration":
      for (const { local, exported } of node.specifiers) {
        const cargo = writtenName(local) === "default" && module.step === RESULT ? module : member(local);
        if (cargo) exportAs(trace, writtenName(exported), at, cargo);
      }
      return;
    case "ExportAllDeclaration":
      return exportAs(trace, node.exported ? writtenName(node.exported) : undefined, at, module);
    case "TSImportEqualsDeclaration":
      return bind(node.id, module);
    default:
      return trace.visit(node, at, module);
  }
}
