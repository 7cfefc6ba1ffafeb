import type { Fix } from "../api.js";
import { memberAt, ownFields, type DeclaredClass } from "../libraries/argwise/declared.js";
import { insert, suggestion } from "../edits/edit.js";
import { makeGetter } from "../libraries/argwise/edits/getters.js";
import { constructionCode, immediateThis } from "../syntax/construction.js";
import { contains, isFunction, isWithin, placeOf, writtenName, type Node } from "../syntax/nodes.js";
import { isWritten, useOf, type Outline } from "../syntax/outline.js";
import { checkedClassOf } from "../libraries/argwise/class-problems.js";
import type { DraftFinding } from "../model/draft-finding.js";
import type { Rule } from "./rule.js";

const id = "no-early-read";

export const noEarlyRead: Rule = {
  id,
  level: "error",
  description: "Disallow reading a field before it is parsed",
  checkCommand(command) {
    const owner = checkedClassOf(command);
    return owner ? [...earlyReads(owner), ...readsOnTab(owner)] : [];
  },
};

/** A use of a member of `this`. */
interface Use {
  name: string;
  node: Node;
  isCall: boolean;
}

/** One for each initializer, and for each statement of the constructor. */
function earlyReads(owner: DeclaredClass): DraftFinding[] {
  const { node, file, env } = owner.value;
  const fieldBehind = fieldFinder(owner);
  const units = constructionCode(node).flatMap((code): Node[] => (code.type === "BlockStatement" ? code.body : [code]));
  return units.flatMap((unit) => {
    for (const use of usesIn(unit, env.outline)) {
      const field = fieldBehind(use);
      if (field === undefined) continue;
      const reader = field === use.name ? "This" : `\`${use.name}\``;
      return {
        rule: id,
        at: placeOf({ node: use.node, file }),
        message: `${reader} reads \`${field}\` while the class is constructed, before the field has its parsed value.`,
        fixes: () => [makeGetter(unit, owner), deferDefault(use.node, owner)],
      };
    }
    return [];
  });
}

/** A `complete` function runs when the user presses Tab, so no parse has filled the fields of its `this`. */
function readsOnTab(owner: DeclaredClass): DraftFinding[] {
  const { file, env } = owner.value;
  const fieldBehind = fieldFinder(owner);
  return ownFields(owner).flatMap(({ settings }) => {
    const member = memberAt(settings, ["complete"]);
    if (member?.node.type !== "ArrowFunctionExpression" || !isWithin(member, settings.holder)) return [];
    const use = usesIn(member.node.body, env.outline).find((each) => fieldBehind(each) !== undefined);
    if (!use) return [];
    const message = `\`complete\` runs without a parse, so \`${fieldBehind(use)}\` has no value here. Use only the prefix that it gets.`;
    return { rule: id, at: placeOf({ node: use.node, file }), message };
  });
}

/** A default that is a function is called once the other fields have their values. */
function deferDefault(read: Node, { fields, value: { file } }: DeclaredClass): Fix | undefined {
  const field = fields.find(({ settings }) => isWithin({ node: read, file }, settings.holder));
  const fallback = field && memberAt(field.settings, ["default"]);
  if (!fallback || !contains(fallback.node, read) || /^(counter|subcommand)$/.test(field.spec.kind)) return undefined;
  const [start, end] = fallback.node.range;
  const [open, close] = file.text[start] === "{" ? ["() => (", [insert(file, end, ")")]] : ["() => ", []];
  return suggestion("Make the default a function", insert(file, start, open), close);
}

function usesIn(code: Node, outline: Outline): Use[] {
  return immediateThis(code, outline).flatMap((self): Use[] => {
    const { parent, child } = useOf(self, outline);
    if (parent?.type === "VariableDeclarator" && parent.id.type === "ObjectPattern") {
      return parent.id.properties.flatMap((node) => {
        const name = node.type === "Property" ? writtenName(node.key, node.computed) : undefined;
        return name === undefined ? [] : { name, node, isCall: false };
      });
    }
    if (self.type === "Super" || parent?.type !== "MemberExpression" || parent.object !== child) return [];
    const name = writtenName(parent.property, parent.computed);
    const use = useOf(parent, outline);
    const isUpdate = use.parent?.type === "AssignmentExpression" && use.parent.operator !== "=";
    if (name === undefined || (isWritten(parent, outline) && !isUpdate)) return [];
    return [{ name, node: parent, isCall: use.parent?.type === "CallExpression" && use.parent.callee === use.child }];
  });
}

/** Finds the declared field that a use reads, itself or by way of the class's getters and methods. */
function fieldFinder(owner: DeclaredClass): (use: Use) => string | undefined {
  const direct = ({ name }: Use): string | undefined => (typeof owner.order.get(name) === "object" ? name : undefined);
  const harmless = new Set<Node>();
  return (first) => {
    const uses = [first];
    const seen = new Set<Node>();
    for (const use of uses) {
      if (direct(use) !== undefined) return use.name;
      const { body, outline } = codeRunBy(use, owner) ?? {};
      if (!body || seen.has(body) || harmless.has(body)) continue;
      seen.add(body);
      for (const next of usesIn(body, outline!)) uses.push(next);
    }
    for (const body of seen) harmless.add(body);
    return undefined;
  };
}

/** The body of the getter or method that a use runs at once. */
function codeRunBy({ name, isCall }: Use, from: DeclaredClass): { body: Node; outline: Outline } | undefined {
  for (let owner: DeclaredClass | undefined = from; owner; owner = owner.base) {
    for (const member of owner.value.node.body.body) {
      if (member.type !== "MethodDefinition" && member.type !== "PropertyDefinition") continue;
      if (member.static || writtenName(member.key, member.computed) !== name) continue;
      const { value } = member;
      const kind = member.type === "MethodDefinition" ? member.kind : "method";
      if (!value || !isFunction(value) || !value.body || kind === "set") continue;
      const runs = (isCall || kind === "get") && !value.async && !value.generator;
      return runs ? { body: value.body, outline: owner.value.env.outline } : undefined;
    }
  }
  return undefined;
}
