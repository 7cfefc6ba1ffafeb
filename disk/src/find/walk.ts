import type { Dirent } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { causeOf } from "../failure.js";
import { isCode } from "../modules/candidates.js";
import { ancestorsOf, realPathOf, statOf } from "../paths.js";
import type { IgnoreRules } from "./ignore-rules.js";

/** A file, under the name by which it was reached and under its real one. */
export interface Reached {
  path: string;
  real: string;
}

/** A folder that could not be listed. */
export interface Unreadable {
  path: string;
  message: string;
}

export interface WalkSettings {
  /** Undefined to heed no ignore file. */
  rules: IgnoreRules | undefined;
  /** Names of folders that are never entered. */
  skipped: ReadonlySet<string>;
  signal: AbortSignal | undefined;
  /** Takes files besides code. */
  also?: ((path: string) => boolean) | undefined;
}

interface Folder extends Reached {
  rules: IgnoreRules | undefined;
}

/** Lists the code under a folder. It follows links, but enters each real folder once and never one above the start. */
export async function walk(
  start: string,
  { rules, skipped, signal, also }: WalkSettings,
): Promise<{ files: Reached[]; unreadable: Unreadable[] }> {
  const files: Reached[] = [];
  const unreadable: Unreadable[] = [];
  const root: Folder = { path: start, real: realPathOf(start), rules };
  const entered = new Set(ancestorsOf(root.real).slice(1));
  const plain = [root];
  // Links wait, so that a folder which can be reached both ways goes by its own name.
  const linked: Folder[] = [];

  for (let folder = plain.pop(); folder; folder = plain.pop() ?? linked.pop()) {
    if (entered.has(folder.real)) continue;
    entered.add(folder.real);
    signal?.throwIfAborted();
    let entries: Dirent[] = [];
    try {
      entries = await readdir(folder.path, { withFileTypes: true });
    } catch (error) {
      unreadable.push({ path: folder.path, message: `Cannot read this folder: ${causeOf(error)}.` });
    }
    const rules = folder.rules?.enter(folder.path, (name) => entries.some((entry) => entry.name === name));
    for (const entry of entries) {
      const path = join(folder.path, entry.name);
      const isLink = entry.isSymbolicLink();
      const isFolder = isLink ? !!statOf(path)?.isDirectory() : entry.isDirectory();
      const isWanted = isFolder ? !skipped.has(entry.name) : isCode(entry.name) || also?.(path);
      if (!isWanted || rules?.ignores(path, isFolder)) continue;
      const real = isLink ? realPathOf(path) : join(folder.real, entry.name);
      if (isFolder) (isLink ? linked : plain).push({ path, real, rules });
      else files.push({ path, real });
    }
  }
  return { files, unreadable };
}
