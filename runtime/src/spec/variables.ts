import { isUnknown, type FieldSpec } from "./command-spec.js";
import { kebabCase, listOf, type Name } from "./names.js";

/**
 * The environment variables that a field reads, in order. `prefix` is that of its group. `names` are an option's; a
 * positional has none, and so takes no part in `envPrefix`.
 */
export function variablesOf(field: FieldSpec, names: Name[], prefix: string, envPrefix: string | undefined): string[] {
  const { env } = field.settings;
  if (env !== undefined) return listOf((env || []) as string[]).map((name) => upperSnakeCase(prefix) + name);
  if (!envPrefix || names.length === 0 || isUnknown(field, "env") || isUnknown(field, "long")) return [];
  const name = names.find(({ short }) => !short)?.text ?? field.name;
  return [`${envPrefix.replace(/_$/, "")}_${upperSnakeCase(name).replaceAll(".", "_")}`];
}

function upperSnakeCase(name: string): string {
  return kebabCase(name).toUpperCase().replaceAll("-", "_");
}
