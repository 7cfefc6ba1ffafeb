import type { Place } from "@argwise/analyzer";
import { renameAt, RenameError, renameTargetAt, type Rename } from "@argwise/analyzer/ide";
import { basename } from "node:path";
import {
  ErrorCodes,
  Location,
  LSPErrorCodes,
  MessageType,
  RequestType,
  ResponseError,
  type RenameParams,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { showMessage } from "../messages.js";
import type { Session } from "../session.js";
import { AliasOffer } from "./alias-offer.js";
import { cursorAt, withProjectFiles, type Cursor } from "./references.js";
import { toWorkspaceEdit } from "./workspace-edit.js";

/** The command of a fix that needs a name which only the author can choose. */
export const START_RENAME = "argwise.startRename";

/** A rename, with what a client needs in order to join it with that of a type checker. */
interface RenamePlan {
  edit: WorkspaceEdit;
  /** The renamed properties. A type checker may know them in more places. */
  properties: { location: Location; newName: string }[];
  /** The reads of other options, which no rename may touch. */
  keep: Location[];
}

const PLAN = new RequestType<RenameParams, RenamePlan | null, void>("argwise/rename");
const MOST_NAMED = 3;
const HALF_TYPED = "A file that this rename would change has a syntax error. Fix that first.";

/** Renames an option, a positional or a subcommand. For any other symbol it answers null, and leaves it to other servers. */
export function serveRename(session: Session): void {
  const { connection, workspace } = session;
  const offer = new AliasOffer(session);

  function plan({ document, around, offset, rules }: Cursor, newName: string, files: string[]): RenamePlan | null {
    if (document.error) throw new ResponseError(LSPErrorCodes.RequestFailed, HALF_TYPED);
    const { findings } = workspace.analyses.check(document, rules);
    const isDuplicate = findings.some(
      ({ rule, start, end }) => rule === "no-duplicate-names" && start <= offset && offset <= end,
    );
    const rename = refusing(() => renameAt(around, offset, newName, { files, isDuplicate }));
    if (!rename) return null;
    const edit = toWorkspaceEdit(session, document, rename.edits);
    if (!edit) throw new ResponseError(LSPErrorCodes.RequestFailed, HALF_TYPED);
    offer.after(rename.publicChange);
    if (rename.possibleReads) showMessage(connection, MessageType.Warning, adviceOn(rename.possibleReads, session));
    const locate = (place: Place): Location[] => [workspace.locate(place, document) ?? []].flat();
    const properties = rename.edits
      .filter(({ isProperty }) => isProperty)
      .flatMap((each) => locate(each).map((location) => ({ location, newName: each.text })));
    return { edit, properties, keep: rename.otherReads.flatMap(locate) };
  }

  const planFor = (params: RenameParams): Promise<RenamePlan | null> =>
    withProjectFiles(session, "rename", params, (cursor, files) => plan(cursor, params.newName, files));

  connection.onPrepareRename(async (params) => {
    const cursor = await cursorAt(session, "rename", params);
    const target = cursor && renameTargetAt(cursor.around, cursor.offset);
    const range = target && cursor.document.rangeOf(target);
    return range ? { range, placeholder: target.placeholder } : null;
  });
  connection.onRenameRequest(async (params) => (await planFor(params))?.edit ?? null);
  connection.onRequest(PLAN, planFor);
}

function adviceOn(possibleReads: readonly Place[], { workspace }: Session): string {
  const places = possibleReads.slice(0, MOST_NAMED).map(({ path, start }) => {
    const line = workspace.project.readText(path)?.slice(0, start).split("\n").length;
    return `${basename(path)}:${line}`;
  });
  const more = possibleReads.length > MOST_NAMED ? ` and ${possibleReads.length - MOST_NAMED} more` : "";
  const advice =
    places.length > 0
      ? `Check whether ${places.join(", ")}${more} must change too.`
      : "Check that code for the old name.";
  return `The value also goes to code that argwise cannot follow. ${advice}`;
}

function refusing(rename: () => Rename | undefined): Rename | undefined {
  try {
    return rename();
  } catch (error) {
    throw error instanceof RenameError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}

/** The protocol has no way to open an editor's rename prompt, so this selects the name and says what to do. */
export async function startRename({ connection }: Session, location: unknown): Promise<null> {
  if (!Location.is(location))
    throw new ResponseError(ErrorCodes.InvalidParams, `${START_RENAME} takes { uri, range }.`);
  await connection.window.showDocument({ uri: location.uri, selection: location.range, takeFocus: true });
  showMessage(connection, MessageType.Info, "Type another name here, or use your editor's rename.");
  return null;
}
