import { isClass, unwrap, writtenName, type Node } from "../syntax/nodes.js";
import { enclosing } from "../syntax/outline.js";
import { covers, type Branch } from "./branches.js";
import type { Frame, Handle, Variable } from "./frame.js";

/** The variable, and the members from there, that an expression such as `this.cli.program` names. */
function addressOf(target: Node, { env: { outline } }: Frame): [owner: object, path: string] | undefined {
  let path = "";
  let node = unwrap(target);
  for (; node.type === "MemberExpression"; node = unwrap(node.object)) {
    const name = writtenName(node.property, node.computed);
    if (name === undefined) return undefined;
    path = `.${name}${path}`;
  }
  const owner = node.type === "ThisExpression" ? enclosing(node, outline, isClass) : outline.bindings.get(node);
  return owner && [owner, path];
}

export function load(target: Node, frame: Frame): Handle | undefined {
  const address = addressOf(target, frame);
  const variable = address && frame.walk.variables.get(address[0])?.get(address[1]);
  return variable && covers(variable.branch, frame.branch) ? variable.handle : undefined;
}

/** Starts a variable afresh, as each run of its declaration does. */
export function declare(id: Node, handle: Handle | undefined, frame: Frame): void {
  const binding = frame.env.outline.bindings.get(id);
  if (binding) frame.walk.variables.set(binding, new Map(handle && [["", { handle, branch: undefined }]]));
}

export function store(target: Node, handle: Handle | undefined, frame: Frame, branch: Branch | undefined): void {
  const address = addressOf(target, frame);
  if (!address) return handle?.lose("open");
  const [owner, path] = address;
  const paths = frame.walk.variables.get(owner) ?? new Map<string, Variable>();
  const earlier = paths.get(path);
  if (earlier?.handle === handle) return;
  // After the branch, calls on the variable may reach either, and the walk cannot tell which.
  if (branch) for (const each of [earlier?.handle, handle]) each?.lose("open");
  else if (path) handle?.lose("exported");
  if (handle) frame.walk.variables.set(owner, paths.set(path, { handle, branch }));
  else paths.delete(path);
}
