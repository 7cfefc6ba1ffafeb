import type { Env } from "../evaluate/env.js";
import type { ClassValue, ExternalValue, FunctionValue, Value } from "../evaluate/value.js";
import type { CallNode, Node } from "../syntax/nodes.js";
import type { Branch } from "./branches.js";
import type { SourceRef, Step } from "./source-ref.js";
import type { SourceValue } from "./source-value.js";

/** An object of the library that code builds up by calling its methods, such as a command. */
export interface Handle {
  /** Records a method's effect, and gives the handle that it returns. */
  call(call: Call): Handle | undefined;
  /** Records that a property is read, and gives the handle that it holds. */
  read?(access: Access): Handle | undefined;
  /** Notes that it reached code that is not read: an unknown function, or whoever imports it. */
  lose(to: "open" | "exported"): void;
  /** The project's own class that it is an instance of. */
  subclass?: ClassValue | undefined;
}

/** A use of a member of a handle. Its `node` is the member expression, or the call. */
export interface Access extends SourceRef {
  name: string;
  branch: Branch | undefined;
  /** Where the expressions around it are evaluated. */
  env: Env;
}

/** A call of one of the library's functions or methods. */
export interface Call extends Access {
  /** Up to the first spread that cannot be read, which is one unknown argument. */
  args: SourceValue[];
  /** The arguments that are handles. */
  handles: (Handle | undefined)[];
  /** Follows a function that the library calls with a handle. */
  follow: (callback: SourceValue, handle: Handle) => void;
  /** Calls a method that the handle's subclass overrides, as the library itself would. */
  override(name: string): Handle | undefined;
}

/** What the walk needs to know of a library whose declarations are chains of calls. */
export interface FlowLibrary {
  /** Matches the names of the calls that declare something. Code without one is not entered. */
  declares: RegExp;
  /** What calling one of the library's exports makes. */
  create(callee: ExternalValue, call: Call): Handle | undefined;
  /** The handle that an export is by itself. */
  exported(value: ExternalValue): Handle | undefined;
  /** Whether a class or type of this export is a command. */
  isCommandType(value: ExternalValue): boolean;
  /** Whether this call shows that its receiver, of unknown origin, is one of the library's commands. */
  recognizes(name: string, args: readonly Value[]): boolean;
  /** A handle for a command that was made elsewhere. */
  adopt(): Handle;
  /** Runs after the top level of a file, and before the functions that nothing there calls. */
  afterModule?(top: Env, follow: Call["follow"]): void;
}

export interface Variable {
  handle: Handle;
  /** The branch that assigned it. Outside that branch, it may hold anything. */
  branch: Branch | undefined;
}

/** One pass over a file's code, in the order in which it would run. */
export interface Walk {
  library: FlowLibrary;
  top: Env;
  /** By binding, or by class for `this`, and then by the path of members from there. */
  variables: Map<object, Map<string, Variable>>;
  /** The handle that a value is known to be, or not to be. Through these, constants and imports find theirs. */
  values: Map<Value, Handle | undefined>;
  /** The functions that were followed from a call, and those that are being followed now. */
  entered: Set<Node>;
  active: Set<Node>;
  /** The declaring calls of each file that was entered, in the order in which they end. */
  declaring: Map<Env["file"], CallNode[]>;
}

/** One run of a function's body, or of a file's. */
export interface Frame {
  walk: Walk;
  env: Env;
  trail: readonly Step[];
  branch: Branch | undefined;
  /** What `this` is. */
  self: Handle | undefined;
  /** The functions that were met but not called, to be read by themselves afterwards. */
  deferred: { callee: FunctionValue; branch: Branch | undefined; self: Handle | undefined }[];
  returned: (Handle | undefined)[];
}

export function branched(frame: Frame): Frame {
  return { ...frame, branch: { outer: frame.branch } };
}
