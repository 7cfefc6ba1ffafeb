import { mayDeclare } from "@argwise/analyzer";
import assert from "node:assert/strict";
import { analyzeTexts } from "../../analyzer/support/project.js";

/** Analyzes a snippet in which `«…»` marks each finding, and compares the whole set. `files` are its neighbours. */
export function check(marked, { files = {}, name = "cli.ts" } = {}) {
  const path = `/project/${name}`;
  const text = marked.replace(/[«»]/g, "");
  const texts = Object.fromEntries(Object.entries(files).map(([other, text]) => [`/project/${other}`, text]));
  texts[path] = text;
  const { findings, notices, stats } = analyzeTexts(texts, {}, path);
  assert.deepEqual(notices, []);
  const shown = findings.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`,
    text,
  );
  assert.equal(shown, marked);
  if (findings.length > 0) assert.ok(mayDeclare(text), "the prefilter would skip this file");
  return { findings, stats, texts, path };
}

/** One test for each snippet. An entry is its source, or its source and the settings of `check`. */
export function reads(head, snippets) {
  for (const [title, entry] of Object.entries(snippets)) {
    const [source, settings] = [entry].flat();
    it(title, () => void check(/^\s*(import |"use strict")/.test(source) ? source : `${head}\n${source}`, settings));
  }
}

/** The settings of a project that depends on these packages. */
export function dependingOn(dependencies) {
  return { files: { "package.json": JSON.stringify({ name: "tool", dependencies }) } };
}
