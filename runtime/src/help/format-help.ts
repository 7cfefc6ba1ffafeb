import { needsAsync } from "../checks/needs-async.js";
import { enforce } from "../checks/enforce.js";
import { readClass } from "../declare/read-class.js";
import { processEnvironment } from "../process/host.js";
import type { OptionsClass } from "../spec/command-spec.js";
import { childScope, findEntry, rootScope } from "../spec/scope.js";
import type { HelpSettings } from "./help-settings.js";
import { helpScreen } from "./screen.js";

/** The help screen of a class, or of the subcommand at `settings.path`. */
export function formatHelp(Class: OptionsClass, settings: HelpSettings = {}): string {
  const { path = [] } = settings;
  let scope = enforce(rootScope(readClass(Class)));
  for (const name of typeof path === "string" ? (path.match(/\S+/g) ?? []) : path) {
    const entry = findEntry(scope, name);
    if (!entry) throw new RangeError(`There is no subcommand "${[...scope.path, name].join(" ")}".`);
    if (entry.load) throw needsAsync(`The subcommand "${name}" is lazy`);
    scope = enforce(childScope(scope, entry)!);
  }
  return helpScreen(scope, settings, processEnvironment());
}
