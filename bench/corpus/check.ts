import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const CHECKER = fileURLToPath(new URL("../../server/dist/check.cjs", import.meta.url));
const STATS_ROW = /^(\S+) +(\d+) +(\d+) +(\d+) +(\d+)$/gm;

export interface Finding {
  file: string;
  line: number;
  rule: string;
  message: string;
}

/** What `argwise-check --stats` says of one package. */
export interface Result {
  libraries: string[];
  commands: number;
  options: number;
  unknownOptions: number;
  findings: Finding[];
  /** Its notes on the files that it could not read in full. */
  notes: string[];
}

export function checkFolder(folder: string, paths: readonly string[]): Result {
  const args = [CHECKER, ...paths, "--stats", "--format", "json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  const rows = [...stderr.matchAll(STATS_ROW)];
  if (rows.length === 0)
    throw new Error(`argwise-check read nothing in ${folder}, and exited with ${status}:\n${stderr}`);
  const sum = (column: number): number => rows.reduce((total, row) => total + Number(row[column]), 0);
  return {
    libraries: rows.map(([, library]) => library!),
    commands: sum(2),
    options: sum(3),
    unknownOptions: sum(5),
    findings: JSON.parse(stdout) as Finding[],
    notes: stderr
      .replace(STATS_ROW, "")
      .split("\n")
      .filter((line) => line && !/^(library|Checked) /.test(line)),
  };
}
