import type { SourceFile } from "../../api.js";
import { walk } from "../../syntax/children.js";
import { calleeName, stringIn, unwrap, writtenName, type Node } from "../../syntax/nodes.js";

/** What a program does with its arguments besides giving them to its library. */
export interface OwnParsing {
  /** It takes words out of the line or puts others in, so the library may not get the line that was typed. */
  changesLine: boolean;
  /** It takes the line more than once, so it may use words that the library drops. */
  readsLine: boolean;
  /** It looks the first word up, perhaps in a table of commands of its own. */
  readsFirstWord: boolean;
  /** The words that it looks for itself. */
  words: Set<string>;
}

const ARGUMENTS = /^_?(raw|cli|user|process)?arg[sv]$/i;
const CHANGES_IN_PLACE = /^(shift|unshift|splice)$/;
const MAKES_COPY = /^(filter|map|flatMap)$/;
const SEARCHES = /^(includes|indexOf|lastIndexOf|startsWith|has|test)$/;

/**
 * Looks through the files that start a program. A file that never mentions `argv` cannot see the line. `starts` are the
 * calls that may give the line to the library.
 */
export function ownParsingIn(files: Iterable<SourceFile>, starts: readonly Node[]): OwnParsing {
  const found: OwnParsing = { changesLine: false, readsLine: false, readsFirstWord: false, words: new Set() };
  const passesCopy = starts.length === 0 || !starts.every(takesPlainLine);
  const compared = new Set<Node | null | undefined>();
  let mentions = 0;
  const note = (node: Node | null | undefined): void => {
    compared.add(node);
    const items = node?.type === "ArrayExpression" ? node.elements : [node];
    for (const item of items) {
      const text = item && stringIn(unwrap(item));
      if (text) found.words.add(text.replace(/=$/, ""));
    }
  };
  for (const file of files) {
    if (!/argv/i.test(file.text)) continue;
    walk(file.ast, (node) => {
      found.changesLine ||= changesLine(node, passesCopy);
      found.readsFirstWord ||= isFirstWord(node) && !compared.has(node);
      if (isProcessArgv(node)) found.readsLine = ++mentions > 1;
      else if (node.type === "MemberExpression" && isProcessArgv(node.object)) return !isScriptOrLength(node.property);
      else if (node.type === "SwitchStatement") compared.add(node.discriminant);
      else if (node.type === "SwitchCase") note(node.test);
      else if (node.type === "NewExpression" && calleeName(node) === "Set") note(node.arguments[0]);
      else if (node.type === "BinaryExpression" && /^[=!]=/.test(node.operator)) [node.left, node.right].forEach(note);
      else if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
        if (SEARCHES.test(calleeName(node) ?? "")) [node.callee.object, node.arguments[0]].forEach(note);
      }
      return true;
    });
  }
  return found;
}

function isScriptOrLength(key: Node): boolean {
  return key.type === "Literal" ? /^[01]$/.test(key.raw) : key.type === "Identifier" && key.name === "length";
}

/** Whether a call leaves the library to take the process's arguments, or gives it those as they are. */
function takesPlainLine(call: Node): boolean {
  const isPlain = (each: Node): boolean => {
    const node = unwrap(each);
    if (node.type !== "ObjectExpression") return /Literal$|Function/.test(node.type) || isLine(node, false);
    return node.properties.every(
      (row) =>
        row.type === "Property" &&
        (!ARGUMENTS.test(writtenName(row.key, row.computed) ?? "args") || isPlain(row.value)),
    );
  };
  return (call.type !== "CallExpression" && call.type !== "NewExpression") || call.arguments.every(isPlain);
}

function isFirstWord(node: Node): boolean {
  if (node.type === "VariableDeclarator") return node.id.type === "ArrayPattern" && !!node.init && isLine(node.init);
  if (node.type !== "MemberExpression" || node.property.type !== "Literal" || !isLine(node.object)) return false;
  return node.property.value === 2 || (node.property.value === 0 && !isProcessArgv(node.object));
}

/** Without `passesCopy`, a list made from the line cannot reach the library, and only a change in place counts. */
function changesLine(node: Node, passesCopy: boolean): boolean {
  if (node.type === "AssignmentExpression") {
    const { left } = node;
    return isProcessArgv(left) || (left.type === "MemberExpression" && left.computed && isLine(left.object));
  }
  if (node.type === "VariableDeclarator" && node.id.type === "ArrayPattern" && node.init && isLine(node.init)) {
    const skipped = isProcessArgv(node.init) ? 2 : 0;
    return node.id.elements.length > skipped + 1 && node.id.elements.at(-1)?.type === "RestElement";
  }
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression" || !isLine(node.callee.object))
    return false;
  const name = calleeName(node) ?? "";
  const [first] = node.arguments;
  if (name === "slice") return !!first && !(first.type === "Literal" && /^[02]$/.test(first.raw));
  if (passesCopy) return CHANGES_IN_PLACE.test(name) || MAKES_COPY.test(name);
  const { object } = node.callee;
  return (
    CHANGES_IN_PLACE.test(name) &&
    (isProcessArgv(object) || (object.type === "Identifier" && /argv$/i.test(object.name)))
  );
}

function isProcessArgv(node: Node): boolean {
  const isMember = node.type === "MemberExpression" && node.property.type === "Identifier";
  return (
    isMember &&
    (node.property as { name: string }).name === "argv" &&
    (node.object as { name?: string }).name === "process"
  );
}

/** Whether an expression looks like the whole list of arguments. A variable is judged by its name, if `byName`. */
function isLine(expression: Node, byName = true): boolean {
  const node = unwrap(expression);
  if (node.type === "Identifier") return byName && ARGUMENTS.test(node.name);
  if (node.type !== "CallExpression") return isProcessArgv(node);
  if (calleeName(node) === "hideBin") return true;
  return calleeName(node) === "slice" && node.callee.type === "MemberExpression" && isLine(node.callee.object, byName);
}
