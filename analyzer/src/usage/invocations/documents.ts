import type { DocumentKind } from "./document-kinds.js";
import { excerptOf } from "./excerpt.js";
import { readManifest } from "./manifest.js";
import { readMarkdown } from "./markdown.js";
import { hashComments } from "./shell.js";
import type { Contents } from "./snippet.js";
import { readWorkflow } from "./workflow.js";

export function readDocument(kind: DocumentKind, path: string, text: string): Contents {
  if (kind === "manifest") return readManifest(path, text);
  if (kind === "workflow") return readWorkflow(text);
  if (kind !== "shell") return readMarkdown(text, kind === "mdx");
  const excerpt = excerptOf(text);
  return { snippets: [{ excerpt, isForReaders: false, isWhole: false }], comments: hashComments(excerpt) };
}
