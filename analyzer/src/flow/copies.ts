import { walk } from "../syntax/children.js";
import { isClass, isFunction, writtenName, type Node } from "../syntax/nodes.js";
import { enclosing, useOf, type Outline } from "../syntax/outline.js";

// A copy is a function or class of a library that a bundler has put in a program's own file.

/** The copies, and each expression that stands for one of them or for a module that exports one. */
export function mentionsOfCopies(copies: Iterable<Node>, outline: Outline): Set<Node> {
  const found = new Set(copies);
  const addMentions = (pattern: Node): void =>
    walk(pattern, (id) => outline.bindings.get(id)?.references.forEach((mention) => found.add(mention)));
  for (const start of found) {
    if ((isFunction(start) || isClass(start)) && start.id) addMentions(start.id);
    let { parent, child } = useOf(start, outline);
    while (parent && passesOn(parent, child)) {
      if (parent.type === "Property") for (const call of loadsOf(parent.key, outline)) found.add(call);
      ({ parent, child } = useOf(parent, outline));
    }
    if (parent?.type === "VariableDeclarator") addMentions(parent.id);
    else if (parent?.type === "AssignmentExpression" && parent.left.type === "Identifier") addMentions(parent.left);
    else if (parent?.type === "AssignmentExpression" || parent?.type === "ReturnStatement") {
      const module = enclosing(parent, outline, isFunction);
      if (module) found.add(module);
    }
  }
  return found;
}

/** A loader is called without arguments, and a helper gets a module as its argument. A call with arguments is a use. */
function passesOn(parent: Node, child: Node): boolean {
  if (parent.type === "CallExpression") return parent.callee !== child || parent.arguments.length === 0;
  return /^(Member|Object|Sequence)Expression$|^Property$/.test(parent.type);
}

/** webpack's calls of its `require` with a module's id. */
function loadsOf(key: Node, { calls }: Outline): Node[] {
  const id = key.type === "Literal" ? writtenName(key) : undefined;
  if (id === undefined) return [];
  return calls.filter(
    ({ arguments: [given, more] }) => given?.type === "Literal" && !more && writtenName(given) === id,
  );
}

/** Whether only copies use a function or class, which so is one of their library's inner parts. */
export function servesCopies(code: Node, isCopy: (node: Node) => boolean, outline: Outline): boolean {
  const parts = new Set([code]);
  let reachesCopy = false;
  for (const part of parts) {
    const mentions = mentionsOfPart(part, outline);
    if (mentions.length === 0) return false;
    for (const mention of mentions) {
      const users = codeAround(mention, outline);
      const user = users.find((each) => mentionsOfPart(each, outline).length > 0);
      if (users.some(isCopy)) reachesCopy = true;
      else if (user) parts.add(user);
      else return false;
    }
  }
  return reachesCopy;
}

/** The mentions of a function or class, but for the one by which a bundler keeps its name: `name(parse, "parse")`. */
function mentionsOfPart(code: Node, outline: Outline): Node[] {
  const isNaming = (node: Node | undefined): boolean =>
    node?.type === "CallExpression" && node.arguments.length === 2 && node.arguments[1]!.type === "Literal";
  let holder = useOf(code, outline).parent;
  while (holder && isNaming(holder)) holder = useOf(holder, outline).parent;
  const id = holder?.type === "VariableDeclarator" ? holder.id : isFunction(code) || isClass(code) ? code.id : null;
  const mentions = (id && outline.bindings.get(id)?.references) ?? [];
  return mentions.filter((mention) => {
    const { parent, child } = useOf(mention, outline);
    return !isNaming(parent) || (parent?.type === "CallExpression" && parent.callee === child);
  });
}

/** The functions and classes around a node, innermost first. */
function codeAround(node: Node, { parents }: Outline): Node[] {
  const found: Node[] = [];
  for (let at = parents.get(node); at; at = parents.get(at)) if (isFunction(at) || isClass(at)) found.push(at);
  return found;
}
