import type { Scalar, YAMLMap } from "yaml";
import { excerptOf, unescape, type Excerpt } from "./excerpt.js";
import parsers from "./parsers.cjs";
import { hashComments } from "./shell.js";
import type { Contents, Snippet } from "./snippet.js";
import { asPosix } from "./transcript.js";

/** The `run` steps of a GitHub workflow or action. */
export function readWorkflow(text: string): Contents {
  const { parseDocument, visit, isMap, isScalar, isSeq, isPair } = parsers.yaml();
  // The parser does not take a lone `\r` for a line end.
  const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), { uniqueKeys: false });
  const comments = hashComments(excerptOf(text));
  const snippets: Snippet[] = [];
  if (document.errors.length > 0) return { snippets, comments };

  visit(document, {
    Map(_, step, ancestors) {
      const run = step.get("run", true);
      const [pair, list] = ancestors.slice(-2);
      const isStep = isSeq(list) && isPair(pair) && isScalar(pair.key) && pair.key.value === "steps";
      if (!isStep || !isScalar(run) || typeof run.value !== "string") return;
      const outer = ancestors.filter((node): node is YAMLMap => isMap(node)).reverse();
      const setting = (name: string): string | undefined =>
        [step.get(name), ...outer.map((map) => map.getIn(["defaults", "run", name]))].find(
          (value) => typeof value === "string",
        );
      const shell = setting("shell") ?? "bash";
      if (!/^(bash|sh|zsh|pwsh|powershell|cmd)\b/.test(shell)) return;
      const excerpt = excerptOfScalar(run as Scalar<string>, text);
      const isPosix = /^(bash|sh|zsh)/.test(shell);
      const folder = setting("working-directory");
      snippets.push({ excerpt: isPosix ? excerpt : asPosix(excerpt), isForReaders: false, isWhole: true, folder });
      // A comment above the step, or above its `run`, covers all of the script.
      for (const comment of comments) {
        const isAbove =
          comment.next && [step.range![0], run.range![0]].some((at) => comment.end < at && at < comment.next!.end);
        if (isAbove) comment.next = { start: comment.end, end: run.range![1] };
      }
    },
  });
  return { snippets, comments };
}

/** YAML only changes white space and escapes, so the other characters of the value are found in order in its source. */
function excerptOfScalar({ value, range, type }: Scalar<string>, text: string): Excerpt {
  const whole = excerptOf(text, range![0], range![1]);
  const source = type === "QUOTE_DOUBLE" ? unescape(whole) : whole;
  let at = type?.startsWith("BLOCK") ? source.text.indexOf("\n") : Number(type !== "PLAIN");
  const offsets = value.split("").map((character) => {
    const found = /\s/.test(character) ? -1 : source.text.indexOf(character, at);
    if (found >= 0) at = found + 1;
    return source.offsets[found >= 0 ? found : at] ?? -1;
  });
  return { text: value, offsets };
}
