import { analyze, readPackage } from "@argwise/analyzer";
import { createLoader } from "@argwise/disk";
import { project } from "../../disk/project.js";

/** A package on disk, named `mill`, with ways to read it. */
export function packageWith(manifest, files) {
  const made = project({ "package.json": { name: "mill", type: "module", ...manifest }, ...files });
  const loader = createLoader();
  const read = (sources = [], options = {}) => readPackage(made.root, sources.map(made.path), loader, options);
  const findings = (name, from) => analyze(loader.load(made.path(name)), loader, { package: from }).findings;
  return { ...made, loader, read, findings };
}

/** One line for each command: its path, a `?` if it may have more, and its options and positionals. */
export function outlineOf(command, path) {
  const spell = ({ names }) => names.map(({ spelling }) => spelling).join("|");
  const isWhole = command.extent === "whole" && command.unread.length === 0;
  const fields = [...command.options.map(spell), ...command.positionals.map(({ key }) => `<${key}>`)];
  return [
    [path + (isWhole ? "" : "?"), ...fields].join(" "),
    ...command.subcommands.flatMap((entry) =>
      entry.command ? outlineOf(entry.command, `${path} ${spell(entry)}`) : `${path} ${spell(entry)}?`,
    ),
  ];
}

/** The outline of every program of a package. */
export function programsIn(manifest, files) {
  const { programs } = packageWith(manifest, files).read();
  return programs.flatMap(({ name, aliases, root }) => outlineOf(root, [name, ...aliases].join("|")));
}
