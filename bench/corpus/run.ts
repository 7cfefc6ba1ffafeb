// Checks published programs, and prints the table of docs/libraries.md. `npm run corpus -- <folder>` keeps them there.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { checkFolder } from "./check.js";
import { fetchPackage } from "./fetch.js";
import { dependencies, programs } from "./packages.js";

const LEAST_SHARE = 0.9;

const [kept] = process.argv.slice(2);
// Outside the checkout, so that neither its node_modules nor its .gitignore has a say.
const root = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "argwise-corpus-"));
const total = { commands: 0, read: 0, unread: 0, findings: 0 };
const details: string[] = [];
const failures: string[] = [];
const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

try {
  for (const pinned of dependencies) fetchPackage(pinned, join(root, "node_modules"));
  row("Package", "Library", "Commands", "Options read", "Not read", "Findings");
  row("---", "---", "--:", "--:", "--:", "--:");
  for (const { pinned, paths = ["."], unread = 0, findings: expected = [] } of programs) {
    const result = checkFolder(fetchPackage(pinned, join(root, "programs")), paths);
    const missed = Math.max(unread, result.unknownOptions);
    row(`\`${pinned}\``, result.libraries.join(", "), result.commands, result.options, missed, result.findings.length);
    total.commands += result.commands;
    total.read += result.options;
    total.unread += missed;
    total.findings += result.findings.length;

    const found = new Map(result.findings.map(({ file, line, rule, message }) => [`${file}:${line} ${rule}`, message]));
    for (const [key, message] of found)
      (expected.includes(key) ? details : failures).push(`${pinned} ${key}: ${message}`);
    for (const key of expected) if (!found.has(key)) failures.push(`${pinned} ${key}: no longer found.`);
    details.push(...result.notes.map((note) => `${pinned} ${note}`));
  }
} finally {
  if (!kept) rmSync(root, { recursive: true });
}

const share = total.read / (total.read + total.unread);
row("Total", "", total.commands, total.read, total.unread, total.findings);
console.log(`\n${(share * 100).toFixed(1)}% of the options were read.\n\n${details.join("\n")}`);
if (share < LEAST_SHARE) failures.push(`The share of options read is below ${LEAST_SHARE * 100}%.`);
if (failures.length > 0) {
  console.error(`\nThese differ from bench/corpus/packages.ts. Read each one:\n${failures.join("\n")}`);
  process.exitCode = 1;
}
