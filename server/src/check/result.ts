import type { Finding, Fix, Stats } from "@argwise/analyzer";
import type { ShownFile } from "./shown-file.js";

export type Severity = "error" | "warning";

/** Why a file or folder was not checked or fixed in full. It is no finding, and names no rule. */
export interface Note {
  /** As it is shown. */
  file: string;
  message: string;
  at?: { line: number; column: number } | undefined;
}

/** The findings of one file. It holds the file's syntax tree, so it should not be kept. */
export interface FileResult {
  file: ShownFile;
  findings: { finding: Finding; severity: Severity }[];
  /** A finding's fixes, or none once the file's fixes have grown too large. Ask once for each finding. */
  fixesOf(finding: Finding): Fix[];
  /** Working out a fix may add one, so ask for them last. */
  notes(): Note[];
  stats: Stats[];
  /** The file that a related place or an edit lies in. */
  fileAt(path: string): ShownFile;
}

/** Turns a run into the text for stdout, in pieces that are whole lines. */
export interface Format {
  /** A piece for each finding, so that a file with thousands of them is never one text. */
  report(result: FileResult): Iterable<string>;
  /** For a format that has a place for notes. Every note also goes to stderr. */
  note?(note: Note): string;
  end?(succeeded: boolean): string;
}
