import { outlineOf, type OutlineItem } from "@argwise/analyzer/ide";
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from "vscode-languageserver";
import { withDocument, type Session } from "../session.js";
import type { Document } from "../workspace/document.js";

const KINDS: Record<OutlineItem["kind"], SymbolKind> = {
  program: SymbolKind.Package,
  command: SymbolKind.Function,
  option: SymbolKind.Property,
  positional: SymbolKind.Variable,
  unread: SymbolKind.Null,
};

/** Lists a file's commands and options by the names that users type. */
export function serveOutline(session: Session): void {
  const { connection, client, workspace } = session;
  connection.onDocumentSymbol(({ textDocument }) =>
    withDocument(session, textDocument.uri, (document, settings) => {
      const around = settings.assists.has("outline") ? workspace.analyses.declarations(document) : undefined;
      if (!around) return null;
      const symbols = toSymbols(outlineOf(around), document);
      const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return isNested ? symbols : flatten(symbols, document.uri);
    }),
  );
}

function toSymbols(items: OutlineItem[], document: Document): DocumentSymbol[] {
  return items.flatMap(({ kind, label, detail, name, extent, children }) => {
    const [range, selectionRange] = [document.rangeOf(extent), document.rangeOf(name)];
    if (!range || !selectionRange) return [];
    return { name: label, detail, kind: KINDS[kind], range, selectionRange, children: toSymbols(children, document) };
  });
}

function flatten(symbols: DocumentSymbol[], uri: string, containerName = ""): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, selectionRange: range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(children, uri, name),
  ]);
}
