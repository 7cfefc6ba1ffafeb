import type { Command } from "../../model/command.js";
import type { Field } from "../../model/field.js";

/**
 * Whether giving an option matters apart from its value: the library then refuses or demands another one, as with
 * `--all` beside `--id`.
 */
export function isChooser(field: Field, { options, groups = [], referable }: Command): boolean {
  const isNamed = options.some(({ references }) => references?.some(({ at }) => referable.get(at.text) === field));
  return isNamed || !!field.references?.length || groups.some(({ fields }) => fields.includes(field));
}
