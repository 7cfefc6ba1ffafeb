import type { Finding, Fix, RuleInfo } from "@argwise/analyzer";
import type { TSESLint } from "@typescript-eslint/utils";
import { joinAnalysis } from "./shared-analysis.js";

type MessageId = "finding" | "fix";
export type Context = Readonly<TSESLint.RuleContext<MessageId, []>>;

/** Makes the ESLint rule that reports one of the analyzer's rules. */
export function createRule(rule: RuleInfo): TSESLint.RuleModule<MessageId, [], { recommended: boolean }> {
  const recommended = rule.level !== "strict";
  // The build copies the pages beside the bundle.
  const url = new URL(`docs/rules/${rule.id}.md`, import.meta.url).href;
  return {
    meta: {
      type: recommended ? "problem" : "suggestion",
      docs: { description: rule.description, url, recommended },
      ...(rule.fixable && { fixable: "code" }),
      hasSuggestions: true,
      schema: [],
      // Passed as data, since ESLint would expand a `{{name}}` that a message quotes from the source.
      messages: { finding: "{{text}}", fix: "{{text}}" },
    },
    create(context) {
      const findings = joinAnalysis(context, rule.id);
      // Each of ESLint's languages has its own name for the root of a tree.
      const root = context.sourceCode.ast.type;
      return findings ? { [root]: () => findings().forEach((finding) => report(context, finding)) } : {};
    },
  };
}

function report(context: Context, { start, end, message, fixes }: Finding): void {
  const automatic = fixes.find((fix) => fix.automatic);
  context.report({
    loc: { start: context.sourceCode.getLocFromIndex(start), end: context.sourceCode.getLocFromIndex(end) },
    messageId: "finding",
    data: { text: message },
    fix: automatic ? fixerFor(automatic) : null,
    suggest: fixes
      .filter((fix) => fix !== automatic)
      .map((fix) => ({ messageId: "fix", data: { text: fix.title }, fix: fixerFor(fix) })),
  });
}

function fixerFor({ edits }: Fix): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}
