import { documentKindOf, mayDeclare, mayInvoke, rules, type ProgramIndex } from "@argwise/analyzer";
import { indexOf } from "@argwise/analyzer/ide";
import { causeOf, findSourceFiles, parseWithinMemory, readSource } from "@argwise/disk";
import { setImmediate } from "node:timers/promises";
import { MessageType, WorkDoneProgressReporter, type CancellationToken } from "vscode-languageserver";
import { count } from "../../count.js";
import { showMessage } from "../messages.js";
import type { Session } from "../session.js";
import type { Document } from "../workspace/document.js";
import { realPath } from "../workspace/uris.js";
import type { Diagnostics } from "./diagnostics.js";

/** Settings may differ from file to file, so a package is read with every rule. */
const ALL_RULES = new Set(rules.map(({ id }) => id));

/** The result of `argwise.checkWorkspace`. */
export interface CheckSummary {
  files: number;
  findings: number;
  /** Files that are unreadable, too large or do not parse. */
  skipped: number;
  cancelled: boolean;
}

/** Checks the sources, docs and scripts of every folder. Other requests are served between two files. */
export async function checkWorkspace(
  session: Session,
  diagnostics: Diagnostics,
  request: { token: CancellationToken; progress: WorkDoneProgressReporter },
): Promise<CheckSummary> {
  const { connection, workspace } = session;
  // A client may refuse to show progress, and then gets none.
  const own = WorkDoneProgressReporter.isNullInstance(request.progress)
    ? await connection.window.createWorkDoneProgress().catch(() => undefined)
    : undefined;
  const progress = own ?? request.progress;
  const abort = new AbortController();
  for (const token of [request.token, own?.token]) token?.onCancellationRequested(() => abort.abort());
  const summary = { files: 0, findings: 0, skipped: 0, cancelled: false };
  const skip = (path: string, error: unknown): void => {
    summary.skipped++;
    connection.console.warn(`Skipped ${path}: ${causeOf(error)}`);
  };

  progress.begin("argwise", 0, "Finding files", true);
  try {
    const paths = new Set<string>();
    const programs = indexOf(workspace.project);
    const also = (path: string): boolean => !!documentKindOf(path) && !!programs.reachOf(realPath(path));
    for (const { path: cwd } of workspace.folders) {
      try {
        const { files, unreadable } = await findSourceFiles(["."], { cwd, signal: abort.signal, also });
        for (const path of files) paths.add(realPath(path));
        for (const { path, message } of unreadable) skip(path, message);
      } catch (error) {
        if (!abort.signal.aborted) skip(cwd, error);
      }
    }
    let shown = -1;
    for (const [index, path] of [...paths].entries()) {
      const percent = Math.floor((100 * index) / paths.size);
      if (percent > shown) progress.report((shown = percent), `${index} of ${count(paths.size, "file")}`);
      await setImmediate();
      if (abort.signal.aborted) break;
      try {
        const document = documentToCheck(session, path, programs);
        const found = document ? await diagnostics.show(document) : [];
        summary.findings += found.filter(({ code }) => code !== undefined).length;
        summary.files++;
      } catch (error) {
        skip(path, error);
      }
    }
  } finally {
    progress.done();
  }
  summary.cancelled = abort.signal.aborted;
  const told = workspace.folders.length > 0 ? describe(summary) : "argwise has no folder to check. Open one first.";
  showMessage(connection, summary.skipped > 0 ? MessageType.Warning : MessageType.Info, told);
  return summary;
}

/** Undefined for a file that cannot have a finding. Throws the reason for one that cannot be checked. */
function documentToCheck({ workspace }: Session, path: string, programs: ProgramIndex): Document | undefined {
  const isCode = !documentKindOf(path);
  const found = isCode ? workspace.packages.at(path, ALL_RULES) : undefined;
  const open = workspace.openAt(path);
  if (open) return open;
  const { text } = readSource(path);
  const isInvolved =
    (isCode && mayDeclare(text)) || found?.hasFindingsIn(path) || mayInvoke({ path, text }, programs, found?.programs);
  if (!isInvolved) return undefined;
  const saved = workspace.documentAt(path);
  if (!saved) parseWithinMemory(path, text);
  return saved;
}

function describe({ files, findings, skipped, cancelled }: CheckSummary): string {
  return [
    cancelled ? `argwise stopped after ${count(files, "file")}:` : `argwise checked ${count(files, "file")}:`,
    findings === 0 ? "no findings." : `${count(findings, "finding")}.`,
    ...(skipped > 0 ? [`It skipped ${count(skipped, "file")}. The argwise log says why.`] : []),
  ].join(" ");
}
