import { documentKindOf } from "@argwise/analyzer";
import { nameAt, referencesAt, type Surroundings } from "@argwise/analyzer/ide";
import { findSourceFiles } from "@argwise/disk";
import type { TextDocumentPositionParams } from "vscode-languageserver";
import { withDocument, type Session } from "../session.js";
import type { Assist } from "../settings.js";
import type { Document } from "../workspace/document.js";
import { isWithin, realPath } from "../workspace/uris.js";
import type { Workspace } from "../workspace/workspace.js";

/** The place of a request, as the analyzer sees it. */
export interface Cursor {
  document: Document;
  around: Surroundings;
  offset: number;
  /** The rules that are on. */
  rules: ReadonlySet<string>;
}

/** Finds an option or subcommand in declarations, settings, examples, docs, scripts and the code that reads it. */
export function serveReferences(session: Session): void {
  const { connection, workspace } = session;
  connection.onReferences((params) =>
    withProjectFiles(session, "references", params, ({ document, around, offset }, files) => {
      const places = referencesAt(around, offset, files) ?? [];
      return places
        .filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration)
        .flatMap((place) => workspace.locate(place, document) ?? []);
    }),
  );
}

/** Null when the assist is off, or the file belongs to no command line. */
export async function cursorAt(
  session: Session,
  assist: Assist,
  { textDocument, position }: TextDocumentPositionParams,
): Promise<Cursor | null> {
  return withDocument(session, textDocument.uri, (document, { assists, rules }) => {
    const around = assists.has(assist) ? session.workspace.analyses.surroundings(document) : undefined;
    const offset = around && document.parsedOffsetAt(position);
    return around && offset !== undefined ? { document, around, offset, rules } : null;
  });
}

/** Answers with the project's files at hand. Editors ask about every symbol, so they are listed only for one of ours. */
export async function withProjectFiles<T>(
  session: Session,
  assist: Assist,
  params: TextDocumentPositionParams,
  answer: (cursor: Cursor, files: string[]) => T,
): Promise<T | null> {
  const first = await cursorAt(session, assist, params);
  if (!first || !nameAt(first.around, first.offset)) return null;
  const files = await filesAround(session.workspace, first.document);
  // Edits may have come in meanwhile.
  const cursor = await cursorAt(session, assist, params);
  return cursor && answer(cursor, files);
}

/** The sources, docs and scripts of the folders that hold a document, or else of its package. */
async function filesAround({ folders, project, openDocuments }: Workspace, { path }: Document): Promise<string[]> {
  const holding = folders.map((folder) => folder.path).filter((folder) => isWithin(path, folder));
  const own = project.packageOf(path)?.folder;
  const roots = own === undefined || holding.some((folder) => isWithin(own, folder)) ? holding : [own];
  const found = await Promise.all(
    roots.map((cwd) => findSourceFiles(["."], { cwd, also: (each) => !!documentKindOf(each) })),
  );
  return [...found.flatMap(({ files }) => files.map(realPath)), ...openDocuments.map((document) => document.path)];
}
