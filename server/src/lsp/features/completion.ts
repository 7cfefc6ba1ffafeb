import { completionsAt, type Completion } from "@argwise/analyzer/ide";
import { CompletionItemKind, InsertTextFormat, type CompletionItem } from "vscode-languageserver";
import { withDocument, type Session } from "../session.js";

/** Editors do not complete inside a string unless a character asks for it. */
export const TRIGGERS = ['"', "'", "`", "-", "{", "="];

const KINDS: Record<Completion["kind"], CompletionItemKind> = {
  name: CompletionItemKind.Value,
  field: CompletionItemKind.Field,
  key: CompletionItemKind.Property,
  placeholder: CompletionItemKind.Variable,
  option: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  command: CompletionItemKind.Function,
};

export function serveCompletion(session: Session): void {
  const { connection, client, workspace } = session;
  const snippets = client.textDocument?.completion?.completionItem?.snippetSupport === true;

  connection.onCompletion(({ textDocument, position, context }) =>
    withDocument(session, textDocument.uri, (document, settings) => {
      if (!settings.assists.has("completion")) return null;
      const { path, text } = document;
      const request = {
        path,
        text,
        offset: document.offsetAt(position),
        lastParsed: () => workspace.analyses.declarations(document),
      };
      const completions = completionsAt(request, workspace.project);
      // The brace that opens an object is no request for a list.
      const trigger = context?.triggerCharacter;
      const offered = trigger === "{" ? completions.filter(({ kind }) => kind === "placeholder") : completions;
      return offered.map(({ kind, label, detail, text, selection, ...span }, index): CompletionItem => {
        const snippet = snippets && selection && toSnippet(text, selection.start, selection.end);
        return {
          label,
          detail,
          kind: KINDS[kind],
          sortText: String(index).padStart(5, "0"),
          filterText: kind === "key" ? text.split(":")[0] : text,
          textEdit: { range: document.rangeAt(span), newText: snippet || text },
          ...(snippet && { insertTextFormat: InsertTextFormat.Snippet }),
        };
      });
    }),
  );
}

function toSnippet(text: string, start: number, end: number): string {
  const escaped = (from: number, to?: number): string => text.slice(from, to).replace(/[\\$}]/g, "\\$&");
  return `${escaped(0, start)}\${1:${escaped(start, end)}}${escaped(end)}`;
}
