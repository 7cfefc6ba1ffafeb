/** One comparison. */
export interface Row {
  what: string;
  unit: "ms" | "µs" | "kB" | "MB";
  value: number;
  /** What the value is held against. */
  peer: string;
  peerValue: number;
  /** The most that the ratio may be. */
  target?: number | undefined;
}

export const HEADING = `| Line | What | Measured | Against | Ratio | Target |\n${"| --- ".repeat(6)}|`;

/** Leaves blank what the row above says already. */
export function markdownRow(line: string, { what, unit, value, peer, peerValue, target }: Row, above?: Row): string {
  const ratio = value / peerValue;
  const verdict = target === undefined ? "" : `≤ ${target}×: ${ratio <= target ? "met" : "**missed**"}`;
  const against = `${peer}: ${figure(peerValue)} ${unit}`;
  const subject = above?.what === what ? ["", ""] : [what, `${figure(value)} ${unit}`];
  return `| ${[above ? "" : `\`${line}\``, ...subject, against, `${figure(ratio, 2)}×`, verdict].join(" | ")} |`;
}

function figure(value: number, digits = 3): string {
  return value.toLocaleString("en", { maximumSignificantDigits: value < 1 ? digits : 3 });
}
