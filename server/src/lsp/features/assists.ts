import { commandsIn, definitionAt, hintsIn, hoverAt, type Surroundings } from "@argwise/analyzer/ide";
import type { Position, Range, TextDocumentIdentifier } from "vscode-languageserver";
import { withDocument, type Session } from "../session.js";
import type { Assist, Settings } from "../settings.js";
import type { Document } from "../workspace/document.js";
import { commandActions } from "./commands.js";
import { toMarkup } from "./markup.js";

/** Hover, definitions, inlay hints and code lenses. In half-typed code they come from the last tree, moved along. */
export function serveAssists(session: Session): void {
  const { connection, client, workspace, refresher } = session;

  function assist<T>(
    name: Assist,
    { uri }: TextDocumentIdentifier,
    answer: (document: Document, around: Surroundings, settings: Settings) => T | undefined,
  ): Promise<T | null> {
    return withDocument(session, uri, (document, settings) => {
      if (!settings.assists.has(name)) return null;
      // A command line may be quoted in any file.
      const isAsked = name === "hover" || name === "definition";
      const around = isAsked ? workspace.analyses.surroundings(document) : workspace.analyses.declarations(document);
      return (around && answer(document, around, settings)) ?? null;
    });
  }

  connection.onHover(({ textDocument, position }) =>
    assist("hover", textDocument, (document, around, { rules }) => {
      const offset = document.parsedOffsetAt(position);
      const card =
        offset === undefined ? undefined : hoverAt(around, offset, (path) => workspace.findingsIn(path, rules));
      const range = card && document.rangeOf(card);
      return range && { range, contents: toMarkup(card, client.textDocument?.hover?.contentFormat) };
    }),
  );

  connection.onDefinition(({ textDocument, position }) =>
    assist("definition", textDocument, (document, around) => {
      const offset = document.parsedOffsetAt(position);
      const definition = offset === undefined ? undefined : definitionAt(around, offset);
      const target = definition && workspace.locate(definition.target, document);
      if (!target || !client.textDocument?.definition?.linkSupport) return target && [target];
      const originSelectionRange = document.rangeOf(definition.origin);
      return [
        { originSelectionRange, targetUri: target.uri, targetRange: target.range, targetSelectionRange: target.range },
      ];
    }),
  );

  connection.languages.inlayHint.on(({ textDocument, range }) =>
    assist("inlayHints", textDocument, (document, around) =>
      hintsIn(around).flatMap(({ offset, label, tooltip }) => {
        const position = document.rangeOf({ start: offset - 1, end: offset })?.end;
        return position && isOnLines(position, range) ? [{ position, label, tooltip, paddingLeft: true }] : [];
      }),
    ),
  );

  connection.onCodeLens(({ textDocument }) =>
    assist("codeLens", textDocument, (document, around) =>
      commandsIn(around).flatMap(({ nameSpan }) => {
        const range = document.rangeOf(nameSpan);
        return range ? commandActions(document.uri, range.start).map((command) => ({ range, command })) : [];
      }),
    ),
  );

  refresher.listen(({ affected }) => {
    if (affected.length === 0) return;
    if (client.workspace?.inlayHint?.refreshSupport) void connection.languages.inlayHint.refresh();
    if (client.workspace?.codeLens?.refreshSupport) void connection.sendRequest("workspace/codeLens/refresh");
  });
}

function isOnLines({ line }: Position, { start, end }: Range): boolean {
  return start.line <= line && line <= end.line;
}
