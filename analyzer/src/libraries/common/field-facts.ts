import { replace, type Change } from "../../edits/edit.js";
import { appendItems, removeItem, removeSpan } from "../../edits/lists.js";
import { isUndefined } from "../../evaluate/value.js";
import { isShared, type SourceRef } from "../../flow/source-ref.js";
import type { Field } from "../../model/field.js";
import { addSetting, dropLink, literal, methodNameOf, revalue } from "../../model/rewrite.js";
import { walk } from "../../syntax/children.js";
import { contains, placeOf, programOf, unwrap, type Origin } from "../../syntax/nodes.js";
import type { FieldFacts } from "../values.js";

/** A field's default as it is written. One that a function works out is not known. */
export function writtenDefault({ fallbacks }: Field): FieldFacts["absent"] {
  const written = fallbacks?.find(({ setting }) => setting === "default");
  if (!written || isUndefined(written.value) || written.value.kind === "function") return undefined;
  return { value: written.value, at: written, remove: written.remove };
}

/** The `key: value`, `key = value` or `option("key", value)` that declares a field, unless others share it. */
function entryOf({ site }: Field): { entry: Origin; value: Origin | undefined } | undefined {
  const { node: key, file } = site;
  let found: ReturnType<typeof entryOf>;
  walk(programOf(file), (node) => {
    const isMember = (node.type === "Property" || node.type === "PropertyDefinition") && node.key === key;
    if (isMember || (node.type === "CallExpression" && node.arguments[0] === key)) {
      const value = "arguments" in node ? node.arguments[1] : node.value;
      found = { entry: { node, file }, value: value ? { node: unwrap(value), file } : undefined };
    }
    return contains(node, key) || node.type === "Program";
  });
  return isShared(site) && !isPrivateTable(site) ? undefined : found;
}

/** A table in the same file as its command is there to be edited. */
function isPrivateTable({ trail, file }: SourceRef): boolean {
  return trail.every((step) => step.file === file && step.node.type !== "CallExpression");
}

/** Deletes a field's declaration. */
export function withoutField(field: Field): Change {
  const { entry } = entryOf(field) ?? {};
  if (entry?.node.type === "PropertyDefinition") return removeSpan(entry.file, placeOf(entry));
  return entry && (entry.node.type === "Property" ? removeItem(entry) : dropLink(entry));
}

/** Declares a field with another builder of the same object: `Flags.boolean` in place of `Flags.string`. */
export function withBuilder(field: Field, builder: string): Change {
  const declaration = entryOf(field)?.value;
  const method = declaration && methodNameOf(declaration);
  return method && replace(method, builder);
}

/** Sets one of a field's settings, where those are an object: its declaration, or the last argument of that. */
export function withSetting(field: Field, name: string, value: string | boolean): Change {
  const written = field.settings?.get(name);
  if (written) return revalue(written, value);
  const declaration = entryOf(field)?.value;
  if (!declaration) return undefined;
  const { node, file } = declaration;
  const text = `${name}: ${literal(value, file)}`;
  if (node.type === "CallExpression" && node.arguments.length === 0) return addSetting(declaration, undefined, text);
  const object = node.type === "CallExpression" ? unwrap(node.arguments.at(-1)!) : node;
  return object.type === "ObjectExpression" ? appendItems({ node: object, file }, [text]) : undefined;
}
