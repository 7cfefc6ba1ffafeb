import type { Fix } from "../api.js";
import { argwiseName, isFieldBuilder, isNamedLikeOurs, type ArgwiseCall } from "../libraries/argwise/builders.js";
import { ownFields, slotAt } from "../libraries/argwise/declared.js";
import { isTypeMaker } from "../libraries/argwise/value-types.js";
import { hidingOf, type Hidden, type Hiding } from "../libraries/argwise/visibility.js";
import { insert, replace, replaceSpan, suggestion } from "../edits/edit.js";
import { appendItems } from "../edits/lists.js";
import { modifierAt, removeModifier } from "../edits/members.js";
import type { Env } from "../evaluate/env.js";
import { evaluate } from "../evaluate/evaluate.js";
import { constructionOf } from "../evaluate/instances.js";
import { mentionsOfMember } from "../syntax/construction.js";
import { isClass, placeOf, textOf, unwrap, writtenName, type Node, type Origin } from "../syntax/nodes.js";
import { enclosing, useOf } from "../syntax/outline.js";
import { declarationsIn, type Declarations } from "../libraries/argwise/declarations.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Rule } from "./rule.js";

const id = "no-misplaced-field";

export const noMisplacedField: Rule = {
  id,
  level: "error",
  description: "Disallow builders where the runtime cannot see them",
  *checkFile(top) {
    const declarations = declarationsIn(top);
    const { isUsed, classes, calls } = declarations;
    if (!isUsed) return;
    const fields = new Set(classes.flatMap(({ fields }) => fields.map(({ call }) => call.node)));
    for (const call of calls) {
      const hidden = isFieldBuilder(call.name) && !fields.has(call.node) && hidingOf(call.node, top);
      if (hidden) yield misplaced(call, hidden, top);
      else if (call.name === "command") yield* instanceCommand(call, top);
    }
    yield* uncalled(declarations);
  },
};

const WHERE: Record<Hiding, string> = {
  static: "is static, and the runtime reads only the fields of an instance, so it is never parsed",
  private: "is in a #private field, which the runtime cannot read, so it is never parsed",
  accessor: "is behind an accessor, which the runtime does not read, so it is never parsed",
  method: "is in a method, and the runtime sees only what constructing the class sets, so it is never parsed",
  outside: "is not a field of a class, so it is never parsed and only gives its default",
  nested: "is not the whole value of a field, so the expression around it never gets the parsed value",
};

function misplaced({ node, name }: ArgwiseCall, { how, member }: Hidden, top: Env): DraftFinding {
  const { file, outline } = top;
  const isWhole = member && useOf(node, outline).parent === member;
  const drop = (modifier: string): Fix | undefined =>
    suggestion(`Remove "${modifier}"`, removeModifier({ node: member!, file }, modifier));
  return {
    rule: id,
    at: placeOf({ node: node.callee, file }),
    message: `This ${name}() ${WHERE[how]}.`,
    fixes: () =>
      !isWhole ? [moveToDefault({ node, name }, top)] : [how === "private" ? makePublic(member, top) : drop(how)],
  };
}

/** `option() ?? "x"` is a default that help and `sourceOf` cannot see. */
function moveToDefault({ node, name }: ArgwiseCall, { file, outline }: Env): Fix | undefined {
  const outer = outline.parents.get(node);
  if (outer?.type !== "LogicalExpression" || outer.operator === "&&" || outer.left !== node) return undefined;
  if (!/^(option|positional)$/.test(name) || !/^(Literal|Identifier)$/.test(outer.right.type)) return undefined;
  const entry = `default: ${textOf({ node: outer.right, file })}`;
  const [settings] = node.arguments;
  const list = { node: settings ?? node, file };
  const isOpen = settings?.type === "ObjectExpression" && !/\bdefault\b/.test(textOf(list));
  const added = settings ? (isOpen ? appendItems(list, [entry]) : undefined) : appendItems(list, [`{ ${entry} }`]);
  return suggestion(
    'Make it the "default"',
    added,
    replaceSpan(file, { start: node.range[1], end: outer.range[1] }, ""),
  );
}

function makePublic(member: Node, { file, outline }: Env): Fix | undefined {
  if (member.type !== "PropertyDefinition") return undefined;
  const owner = enclosing(member, outline, isClass)!;
  const hidden = writtenName(member.key)!;
  const name = hidden.slice(1);
  const uses = mentionsOfMember(owner, hidden).map((use) =>
    use.type === "MemberExpression" ? use.property : undefined,
  );
  if (owner.body.body.some((other) => "key" in other && writtenName(other.key) === name)) return undefined;
  return suggestion(
    `Make "${name}" public`,
    ...[member.key, ...uses].map((node) => node && replace({ node, file }, name)),
  );
}

/** `command = command({ … })` without `static`. */
function instanceCommand({ node }: ArgwiseCall, { file, outline }: Env): DraftFinding[] {
  const member = useOf(node, outline).parent;
  if (member?.type !== "PropertyDefinition" || member.static || writtenName(member.key) !== "command") return [];
  const offset = modifierAt({ node: member, file }, "override") ?? modifierAt({ node: member, file }, "readonly");
  return [
    {
      rule: id,
      at: placeOf({ node: member.key, file }),
      message:
        "This command() is not static, and the runtime reads only `static command`, so its settings are ignored.",
      fixes: () => [suggestion('Add "static"', insert(file, offset ?? member.key.range[0], "static "))],
    },
  ];
}

/** `force = flag`, and `type: integer`. */
function* uncalled({ top, classes }: Declarations): Iterable<DraftFinding> {
  for (const node of top.outline.classes) {
    const value = evaluate(node, top);
    for (const write of value.kind === "class" ? constructionOf(value).writes : []) {
      const name = write.file === top.file && isNamedLikeOurs(write.node, top) ? argwiseName(write.value()) : undefined;
      if (isFieldBuilder(name)) yield notCalled(write, name, `\`${write.name}\` is never parsed`);
    }
  }
  for (const { settings, spec } of classes.flatMap(ownFields)) {
    const type = slotAt(settings, ["type"]);
    const name = argwiseName(type?.value());
    if (type && isTypeMaker(name))
      yield notCalled(type, name!, `\`${spec.name}\` has no type that can read an argument`);
  }
}

function notCalled({ node, file }: Origin, name: string, consequence: string): DraftFinding {
  const at = placeOf({ node: unwrap(node), file });
  const needsArguments = /^(include|subcommand|choice|custom)$/.test(name);
  return {
    rule: id,
    at,
    message: `${name} is not called, so ${consequence}.`,
    fixes: () => (needsArguments ? [] : [suggestion(`Call ${name}()`, insert(file, at.end, "()"))]),
  };
}
