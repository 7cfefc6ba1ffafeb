import type { Place } from "@argwise/analyzer";
import { looseProgramsIn, statusOf, treeOfProgram, type TreeItem } from "@argwise/analyzer/ide";
import { isBuiltin } from "node:module";
import { RequestType, RequestType0, type Location, type TextDocumentIdentifier } from "vscode-languageserver";
import { count } from "../../count.js";
import { withDocument, type Session } from "../session.js";

/** A line of the tree that `argwise/programs` gives. */
interface ProgramItem extends Omit<TreeItem, "place" | "children"> {
  location: Location | undefined;
  children: ProgramItem[];
}

/** What `argwise/status` gives for a file with anything to report. */
interface Status {
  /** What was read, such as `commander: 2 commands, 5 options`. */
  summary: string;
  /** What was not, with each import that could not be followed first. */
  unread: { message: string; location: Location | undefined }[];
}

const PROGRAMS = new RequestType0<ProgramItem[], void>("argwise/programs");
const STATUS = new RequestType<{ textDocument: TextDocumentIdentifier }, Status | null, void>("argwise/status");

/** Two requests of our own, for what the protocol has no words for: the tree of each program, and what was read of a file. */
export function serveOverview(session: Session): void {
  const { connection, workspace } = session;

  function locate(place: Place | undefined): Location | undefined {
    const document = place && workspace.documentAt(place.path);
    const range = place && document?.rangeOf(place);
    return document && range && { uri: document.uri, range };
  }

  function toItem({ place, children, ...rest }: TreeItem): ProgramItem {
    return { ...rest, location: locate(place), children: children.map(toItem) };
  }

  connection.onRequest(PROGRAMS, () => {
    const items = [...inPackages(session), ...inOpenFiles(session)].map(toItem);
    return [...new Map(items.map((item) => [JSON.stringify([item.label, item.location]), item])).values()];
  });

  connection.onRequest(STATUS, ({ textDocument }) =>
    withDocument(session, textDocument.uri, (document) => {
      const around = workspace.analyses.surroundings(document);
      if (!around) return null;
      const { libraries, commands, options, lines, imports, notes } = statusOf(around);
      const declared = [commands > 0 && count(commands, "command"), options > 0 && count(options, "option")].filter(
        Boolean,
      );
      const read = [
        declared.length > 0 && `${libraries.join(", ")}: ${declared.join(", ")}`,
        lines > 0 && count(lines, "command line"),
      ].filter(Boolean);
      const unread = [
        ...imports
          .filter(({ specifier }) => !isBuiltin(specifier))
          .map((place) => ({ ...place, message: `The import "${place.specifier}" could not be followed.` })),
        ...notes,
      ].map((note) => ({ message: note.message, location: locate(note) }));
      // Any file may import something that is not there. That matters only where commands were expected.
      if (read.length === 0 && (unread.length === 0 || !document.mayDeclare)) return null;
      return { summary: read.join("; ") || "no command was read", unread };
    }),
  );
}

/** The programs that the `bin` of a folder's package, of its workspace's packages, or of an open file's package names. */
function inPackages({ workspace }: Session): TreeItem[] {
  const { project, packages } = workspace;
  const roots = workspace.folders.flatMap(({ path }) => [path, ...project.workspacePackages(path)]);
  const paths = [...roots, ...workspace.openDocuments.flatMap(({ diskPath }) => diskPath ?? [])];
  const folders = new Set(paths.flatMap((path) => project.packageOf(path)?.folder ?? []));
  return [...folders].flatMap((folder) => {
    const analysis = packages.withPrograms(folder);
    const unread = (analysis?.unread ?? []).map(({ name, note }): TreeItem => ({
      kind: "unread",
      label: name,
      detail: note.message,
      place: note,
      children: [],
    }));
    return [...(analysis?.programs.map(treeOfProgram) ?? []), ...unread];
  });
}

function inOpenFiles({ workspace }: Session): TreeItem[] {
  return workspace.openDocuments.flatMap((document) => {
    const around = document.mayDeclare ? workspace.analyses.surroundings(document) : undefined;
    return around ? looseProgramsIn(around) : [];
  });
}
