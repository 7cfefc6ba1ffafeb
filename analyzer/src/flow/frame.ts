import type { Env } from "../evaluate/env.js";
import type { ClassValue, ExternalValue, Value } from "../evaluate/value.js";
import type { Branch } from "./branches.js";
import type { SourceRef } from "./source-ref.js";
import type { SourceValue } from "./source-value.js";

/** An object of the library that code builds up by calling its methods, such as a command. */
export interface Handle {
  /** Records a method's effect, and gives the handle that it returns. */
  call(call: Call): Handle | undefined;
  /** The text that a method without arguments returns, if source shows it. */
  textFrom?(method: string): string | undefined;
  /** Records that a property is read, and gives the handle or the list of handles that it holds. */
  read?(access: Access): Handle | Handle[] | undefined;
  /** Notes that it reached code that is not read: an unknown function, or whoever imports it. */
  lose(to: "open" | "exported"): void;
  /** Notes the function of another package that it is passed to. */
  passTo?(callee: SourceValue): void;
  /** The name under which the library exports its class. */
  readonly className?: string;
  /** It has parsed the arguments, so whatever is done with it from now on comes too late to declare anything. */
  readonly isParsed?: boolean | undefined;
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
  /**
   * Up to the first spread that cannot be read, which is one unknown argument. To get them may load other files, so
   * `create` must look at its callee first.
   */
  args: SourceValue[];
  /** The arguments that are handles. */
  handles: (Handle | undefined)[];
  /** Follows a function that the library calls with a handle. */
  follow: (callback: SourceValue, handle: Handle) => void;
  /** What a function gives when the library calls it without arguments. For a promise, that is what it holds. */
  resultOf: (callback: SourceValue) => Value;
  /** Calls a method that the handle's subclass overrides, as the library itself would. */
  override(name: string): Handle | undefined;
}

/** What the flow needs to know of a library whose declarations are chains of calls. */
export interface FlowLibrary {
  /** Matches the names of the calls that declare something. Code with one, or with an import of the library, is always run. */
  declares?: RegExp;
  /** What calling one of the library's exports makes. */
  create(callee: ExternalValue, call: Call): Handle | undefined;
  /** The handle that an export is by itself. */
  exported?(value: ExternalValue): Handle | undefined;
  /** Whether a class or type of this export is a command. */
  isCommandType?(value: ExternalValue): boolean;
  /** Whether this call shows that its receiver, of unknown origin, is one of the library's commands. */
  recognizes?(name: string, args: readonly Value[], env: Env): boolean;
  /** A handle for a command that was made elsewhere. */
  adopt?(): Handle;
  /** Runs for each file that passes the prefilter, after all top levels and before the functions that nothing calls. */
  afterModule?(top: Env, follow: Call["follow"]): void;
}
