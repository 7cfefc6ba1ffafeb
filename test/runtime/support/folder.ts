import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Gives the current suite a folder, and returns a function that writes a file there and gives its path. */
export function useFolder() {
  let folder;
  before(() => (folder = realpathSync(mkdtempSync(join(tmpdir(), "argwise-")))));
  after(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}

/** One text, in the ways that editors save it. */
export function savedForms(text) {
  const crlf = text.replaceAll("\n", "\r\n");
  return {
    "UTF-8": text,
    "UTF-8 with a BOM": `\uFEFF${text}`,
    CRLF: crlf,
    CR: text.replaceAll("\n", "\r"),
    "no last line end": text.trimEnd(),
    "blank lines and trailing spaces": `\n${text.replaceAll("\n", " \t\n\n")}`,
    "UTF-16LE": Buffer.from(crlf, "utf16le"),
    "UTF-16LE with a BOM": Buffer.from(`\uFEFF${crlf}`, "utf16le"),
    "UTF-16BE": Buffer.from(text, "utf16le").swap16(),
    "UTF-16BE with a BOM": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  };
}
