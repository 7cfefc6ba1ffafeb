const littleEndian = (text: string) => Buffer.from(text, "utf16le");

/** The ways in which editors and shells save text. */
export const encodings: Record<string, (text: string) => Buffer> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": littleEndian,
  "UTF-16LE with a BOM": (text) => littleEndian(`\uFEFF${text}`),
  "UTF-16BE": (text) => littleEndian(text).swap16(),
  "UTF-16BE with a BOM": (text) => littleEndian(`\uFEFF${text}`).swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
};
