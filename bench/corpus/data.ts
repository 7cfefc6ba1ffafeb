// The pinned programs and what is known of them, from data/. README.md says how each file was made.
import { readFileSync } from "node:fs";

/** A published program. */
export interface Program {
  /** As `name@version`. */
  pinned: string;
  library: string;
  /** One name for each of its options, with spaces between them. Absent if it ships an `oclif.manifest.json`. */
  options?: string;
}

/** A source repository, with its docs. */
export interface Repository {
  name: string;
  github: string;
  library: string;
  commit: string;
  /** The file that declares its program, where the language server is measured on it. */
  file?: string;
}

/** Two consecutive major versions, and the changes to the command line that the release notes announce. */
export interface MajorPair {
  from: string;
  to: string;
  /** A finding is about a break if its message has one of the `names` as a word. */
  breaks: { change: string; names: string[] }[];
  note?: string;
}

export const VERDICTS = ["worth fixing", "true but minor", "false"] as const;

/** What reading a finding against the program's source showed. */
export interface Judgement {
  /** As `npm run corpus` prints it: `subject file:line:column rule`. */
  finding: string;
  verdict: (typeof VERDICTS)[number];
  reason: string;
}

const read = <T>(name: string): T[] =>
  JSON.parse(readFileSync(new URL(`data/${name}.json`, import.meta.url), "utf8")) as T[];

export const development = read<Program>("development");
export const heldOut = read<Program>("held-out");
export const repositories = read<Repository>("repositories");
export const majorPairs = read<MajorPair>("majors");
export const judgements = read<Judgement>("judgements");

for (const { finding, verdict } of judgements)
  if (!VERDICTS.includes(verdict))
    throw new Error(`judgements.json: the verdict on ${finding} must be one of: ${VERDICTS.join(", ")}.`);

/** Packages that hold the programs' base classes and option tables. They are followed, but not checked. */
export const dependencies = {
  programs: ["@heroku-cli/command@13.2.0", "@istanbuljs/schema@0.1.6", "@salesforce/sf-plugins-core@13.0.7"],
  majors: ["@heroku-cli/command@11.3.1"],
};
