import type { Fix, SourceFile } from "../../../api.js";
import type { DeclaredClass } from "../declared.js";
import { insert, replaceSpan, suggestion, type Change } from "../../../edits/edit.js";
import { indentStep, removeSpan } from "../../../edits/lists.js";
import { removeModifier } from "../../../edits/members.js";
import { walk } from "../../../syntax/children.js";
import { constructorOf, mentionsOfMember } from "../../../syntax/construction.js";
import { indentAt, newlineOf, startsLine } from "../../../syntax/lines.js";
import { contains, placeOf, textOf, writtenName, type Node, type NodeOf } from "../../../syntax/nodes.js";
import { isWritten } from "../../../syntax/outline.js";
import { commentsIn, tokenAfter } from "../../../syntax/trivia.js";

type Property = NodeOf<"PropertyDefinition">;

/** Turns the plain field that an initializer or a constructor's statement sets into a getter. */
export function makeGetter(unit: Node, owner: DeclaredClass): Fix | undefined {
  const { file, env } = owner.value;
  const holder = env.outline.parents.get(unit);
  const assignment = unit.type === "ExpressionStatement" ? unit.expression : undefined;
  const isAssigned = assignment?.type === "AssignmentExpression" && assignment.operator === "=";
  const target = isAssigned && assignment.left.type === "MemberExpression" ? assignment.left : undefined;
  const key = holder?.type === "PropertyDefinition" ? holder : target?.object.type === "ThisExpression" && target;
  const name = key && !key.computed ? writtenName("key" in key ? key.key : key.property) : undefined;
  // A getter cannot be assigned, and cannot replace a base class's field.
  if (name === undefined || typeof owner.order.get(name) === "object" || owner.base?.order.has(name)) return undefined;
  const writes = mentionsOfMember(owner.value.node, name).filter((use) => isWritten(use, env.outline));
  if (writes.length > (target ? 1 : 0)) return undefined;

  const title = `Make "${name}" a getter`;
  if (holder?.type === "PropertyDefinition") return suggestion(title, ...fromInitializer(holder, file));
  return isAssigned ? suggestion(title, ...fromStatement(unit, assignment.right, name, owner)) : undefined;
}

/** What stands before and after the returned expression, for a member that starts at an offset. */
function braces(file: SourceFile, offset: number): [open: string, close: string] {
  if (!startsLine(file, offset)) return [" { return ", " }"];
  const lead = newlineOf(file) + indentAt(file, offset);
  return [` {${lead}${indentStep(file)}return `, `${lead}}`];
}

/** The edits that make a property's name and type a getter's head. */
function head(property: Property, file: SourceFile): Change[] {
  if (property.optional || property.definite || property.declare || property.decorators?.length) return [undefined];
  const { key } = property;
  const plain = property.readonly ? removeModifier({ node: property, file }, "readonly") : [];
  return [plain, insert(file, key.range[0], "get "), insert(file, key.range[1], "()")];
}

function fromInitializer(property: Property, file: SourceFile): Change[] {
  const [start, end] = property.range;
  const [open, close] = braces(file, start);
  const headEnd = (property.typeAnnotation ?? property.key).range[1];
  const value = tokenAfter(file, tokenAfter(file, headEnd) + 1);
  return [
    ...head(property, file),
    replaceSpan(file, { start: headEnd, end: value }, open),
    insert(file, end, (file.text[end - 1] === ";" ? "" : ";") + close),
  ];
}

function fromStatement(statement: Node, value: Node, name: string, owner: DeclaredClass): Change[] {
  const { node, file, env } = owner.value;
  const constructor = constructorOf(node)!;
  let usesLocals = false;
  walk(value, (inner) => {
    const scope = env.outline.bindings.get(inner)?.scope;
    usesLocals ||= !!scope && contains(constructor, scope) && !contains(value, scope);
  });
  if (usesLocals || commentsIn(file, placeOf({ node: statement, file })).length > 0) return [undefined];

  const members: Node[] = node.body.body;
  const declaration = members.find((it) => it.type === "PropertyDefinition" && writtenName(it.key) === name);
  const [start, end] = (declaration ?? env.outline.parents.get(constructor)!).range;
  const [open, close] = braces(file, start);
  const body = `${open}${textOf({ node: value, file })};${close}`;
  const removal = removeSpan(file, placeOf({ node: statement, file }));
  if (declaration?.type !== "PropertyDefinition") {
    const gap = startsLine(file, start) ? newlineOf(file).repeat(2) + indentAt(file, start) : " ";
    return [removal, insert(file, end, `${gap}get ${name}()${body}`)];
  }
  if (declaration.value) return [undefined];
  const headEnd = (declaration.typeAnnotation ?? declaration.key).range[1];
  return [removal, ...head(declaration, file), replaceSpan(file, { start: headEnd, end }, body)];
}
