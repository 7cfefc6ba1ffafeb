import { parseSource } from "../../syntax/parse-source.js";
import { walk } from "../../syntax/children.js";
import { excerptOf, unescape } from "./excerpt.js";
import type { Contents, Snippet } from "./snippet.js";

/** The scripts of a package.json. Arguments may be added to them when they are run. */
export function readManifest(path: string, text: string): Contents {
  const snippets: Snippet[] = [];
  try {
    walk(parseSource(path, text).ast, (node) => {
      if (node.type !== "Property") return true;
      if (node.key.type !== "Literal" || node.key.value !== "scripts" || node.value.type !== "ObjectExpression")
        return false;
      for (const script of node.value.properties) {
        if (script.type !== "Property" || script.value.type !== "Literal" || typeof script.value.value !== "string")
          continue;
        // A key such as "//" is the usual way to write a comment in JSON.
        if (script.key.type === "Literal" && /^(\/\/|#)/.test(String(script.key.value))) continue;
        const [start, end] = script.value.range;
        snippets.push({ excerpt: unescape(excerptOf(text, start + 1, end - 1)), isForReaders: false, isWhole: false });
      }
      return false;
    });
  } catch {
    // A manifest that does not parse has no scripts, and npm says why.
  }
  return { snippets, comments: [] };
}
