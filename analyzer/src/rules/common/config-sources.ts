import type { Env } from "../../evaluate/env.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { isOpaque } from "../../evaluate/value.js";
import { walk } from "../../syntax/children.js";
import { calleeName, unwrap, writtenName, type Node } from "../../syntax/nodes.js";

/** The words by which programs call what they load from a file or the environment, work out, or ask the user for. */
const SETTINGS =
  /conf(ig|$)|cfg|settings|pref|stored|saved|prompt|^(ask|detect|infer|guess)(?![a-z])|^(.*[a-z]Rc|rc|env|pkg|packageJson|manifest|profile)$/i;
const READERS = /^read(File|Json)(Sync)?$/i;
/** Those for the values of a command above. */
const PARENTS = /parent|global|inherited|root|program/i;

/** Whether a name is one that programs give to a config, as the key of `--config` is. */
export function isSettingsWord(name: string): boolean {
  return SETTINGS.test(name);
}

/**
 * Whether an expression gives something that the user can set elsewhere: a variable, or an entry of a config.
 * With `isInParent`, a parent command's values count too.
 */
export function isSetting(expression: Node, env: Env, isInParent = false): boolean {
  const node = unwrap(expression);
  const isWord = (name: string): boolean =>
    (SETTINGS.test(name) || READERS.test(name) || (isInParent && PARENTS.test(name))) && !/default/i.test(name);
  let root = node;
  while (root.type === "MemberExpression") root = unwrap(root.object);
  // `const project = readConfig()` makes `project.port` a setting.
  const declaration = env.outline.bindings.get(root)?.declaration;
  const given = declaration?.type === "VariableDeclarator" && declaration.init;
  const source = given && unwrap(given.type === "AwaitExpression" ? given.argument : given);
  const isLoaded = source && source.type === "CallExpression" && callsIn(source).some(isWord);
  if (!isLoaded && !namesIn(node).some(isWord)) return false;
  const value = evaluate(node, env);
  return isOpaque(value) || value.file.path.endsWith(".json") || (value.kind === "object" && value.open);
}

function namesIn(expression: Node): string[] {
  const names: string[] = [];
  walk(expression, (node) => {
    if (node.type === "MemberExpression") names.push(writtenName(node.property, node.computed) ?? "");
    else if (node.type === "Identifier") names.push(node.name);
  });
  return names;
}

/** The names of the functions in `outer(inner(…))`. */
function callsIn(node: Node | undefined): string[] {
  if (node?.type === "AwaitExpression") return callsIn(node.argument);
  return node?.type === "CallExpression" ? [calleeName(node) ?? "", ...callsIn(node.arguments[0])] : [];
}
