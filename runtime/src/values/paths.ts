import { builtin } from "../process/host.js";
import type { ValueType } from "./value-type.js";

/** What `file()` and `directory()` take. */
export interface PathSettings {
  /** Refuses a path that does not exist, or that is of the other kind. */
  mustExist?: boolean | undefined;
}

/** A file's path, as typed. `-`, the usual name for standard input or output, is always accepted. */
export function file(settings?: PathSettings): ValueType<string> {
  return path("file", settings?.mustExist);
}

/** A directory's path, as typed. */
export function directory(settings?: PathSettings): ValueType<string> {
  return path("directory", settings?.mustExist);
}

function path(kind: "file" | "directory", mustExist: boolean | undefined): ValueType<string> {
  return {
    kind,
    mustExist,
    read(word, refuse) {
      if (!word || word.includes("\0")) return refuse("expectedPath");
      if (!mustExist || (kind === "file" && word === "-")) return word;
      try {
        if (builtin("fs").statSync(word).isDirectory() === (kind === "directory")) return word;
        return refuse(kind === "file" ? "notAFile" : "notADirectory");
      } catch (error) {
        const { code = String(error) } = error as { code?: string };
        return refuse(code === "ENOENT" || code === "ENOTDIR" ? "notFound" : "unreadable", { cause: code });
      }
    },
    format: String,
  };
}
