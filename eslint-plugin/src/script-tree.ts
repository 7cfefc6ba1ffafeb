import type { TSESTree } from "@typescript-eslint/types";

/** The program that a file's tree holds. Svelte's parser keeps the statements inside the `<script>` elements. */
export function scriptTreeOf(ast: TSESTree.Program): TSESTree.Program {
  const parts = ast.body as { type: string; body?: unknown }[];
  const scripts = parts.filter(({ type }) => type === "SvelteScriptElement");
  if (scripts.length === 0) return ast;
  return { ...ast, body: scripts.flatMap(({ body }) => body as TSESTree.ProgramStatement[]) };
}
