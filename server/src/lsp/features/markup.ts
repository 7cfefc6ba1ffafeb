import type { Card } from "@argwise/analyzer/ide";
import { MarkupKind, type MarkupContent } from "vscode-languageserver";

/** Writes a card in the format that the client prefers. The author's text stays text, whatever it holds. */
export function toMarkup({ screen, prose, facts }: Card, formats: MarkupKind[] = []): MarkupContent {
  if (formats.find((format) => MarkupKind.is(format)) !== MarkupKind.Markdown) {
    const lines = facts.map(({ label, values }) => `${label}: ${values.join(", ")}`);
    return { kind: MarkupKind.PlainText, value: [screen, prose, lines.join("\n")].filter(Boolean).join("\n\n") };
  }
  const fence = backticksAround(screen, 3);
  const items = facts.map(
    ({ label, values, literal }) => `- ${label}: ${values.map(literal ? code : escape).join(", ")}`,
  );
  const blocks = [`${fence}argwise-help\n${screen}\n${fence}`, escape(prose ?? ""), items.join("\n")];
  return { kind: MarkupKind.Markdown, value: blocks.filter(Boolean).join("\n\n") };
}

function escape(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, " ")
    .replace(/[\\`*_[\]<>&~|$]|^[#+=-]|(?<=^\d+)[.)]/g, "\\$&");
}

function code(text: string): string {
  const ticks = backticksAround(text, 1);
  const padding = ticks.length > 1 ? " " : "";
  return ticks + padding + text.replace(/[\r\n]+/g, " ") + padding + ticks;
}

function backticksAround(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
