/** In bytes spelled as Latin-1: a sequence that RFC 3629 allows, or else one stray byte. */
const BEYOND_ASCII = new RegExp(
  [
    /[\xC2-\xDF][\x80-\xBF]/,
    /(?:\xE0[\xA0-\xBF]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]|\xED[\x80-\x9F])[\x80-\xBF]/,
    /(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}/,
    /[\x80-\xFF]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);
/** A stray byte becomes a lone surrogate, which no valid UTF-8 gives, so that it can be written back. */
const STRAY_BASE = 0xdc00;
const STRAY = /([\uDC80-\uDCFF])/u;

/** Whether bytes are UTF-8 into which a little of something else was pasted. */
export function isMostlyUtf8(bytes: Buffer): boolean {
  let balance = 0;
  for (const [match] of bytes.toString("latin1").matchAll(BEYOND_ASCII)) balance += match.length > 1 ? 1 : -1;
  return balance >= 0;
}

export function decodeDamagedUtf8(bytes: Buffer): string {
  const character = (match: string): string =>
    match.length > 1 ? Buffer.from(match, "latin1").toString() : String.fromCharCode(STRAY_BASE + match.charCodeAt(0));
  return bytes.toString("latin1").replace(BEYOND_ASCII, character);
}

export function encodeDamagedUtf8(text: string): Buffer {
  const bytesOf = (part: string, index: number): Buffer =>
    index % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - STRAY_BASE);
  return Buffer.concat(text.split(STRAY).map(bytesOf));
}
