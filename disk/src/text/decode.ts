import { isUtf8 } from "node:buffer";
import { decodeDamagedUtf8, encodeDamagedUtf8, isMostlyUtf8 } from "./damaged-utf8.js";
import { decodeWindows1252, encodeWindows1252, looksWestern } from "./windows-1252.js";

/** A file's text, and the way back to bytes. */
export interface Source {
  /** Without a byte-order mark, and with the line ends that the file has. */
  text: string;
  /** The file is in a code page that it does not name, and probably not in the one that it was read in. */
  isGarbled: boolean;
  /** Encodes as the file was encoded, with its byte-order mark if it had one. */
  encode(text: string): Uint8Array;
}

interface Encoding {
  mark: Buffer;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const UTF8: Encoding = {
  mark: Buffer.of(0xef, 0xbb, 0xbf),
  decode: (bytes) => bytes.toString("utf8"),
  encode: (text) => Buffer.from(text, "utf8"),
};
const UTF16LE: Encoding = {
  mark: Buffer.of(0xff, 0xfe),
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le"),
};
const UTF16BE: Encoding = {
  mark: Buffer.of(0xfe, 0xff),
  decode: (bytes) => Buffer.from(bytes).swap16().toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le").swap16(),
};
const DAMAGED_UTF8: Encoding = { mark: UTF8.mark, decode: decodeDamagedUtf8, encode: encodeDamagedUtf8 };
const LEGACY: Encoding = { mark: Buffer.of(), decode: decodeWindows1252, encode: encodeWindows1252 };
const UTF32_MARKS = [Buffer.of(0xff, 0xfe, 0, 0), Buffer.of(0, 0, 0xfe, 0xff)];

/** Decodes UTF-8, UTF-16 with or without a byte-order mark, or Latin-1. Throws for what it could not write back. */
export function decode(bytes: Buffer): Source {
  const startsWith = (mark: Buffer): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (UTF32_MARKS.some(startsWith)) throw new Error("it is saved as UTF-32; save it as UTF-8");

  const marked = [UTF8, UTF16LE, UTF16BE].find(({ mark }) => startsWith(mark));
  const mark = marked?.mark ?? LEGACY.mark;
  const body = bytes.subarray(mark.length);
  const wide = marked === UTF8 ? undefined : (marked ?? unmarkedUtf16(body));
  if (wide && body.length % 2 === 1) throw new Error("it is UTF-16 that stops in the middle of a character");

  const encoding = wide ?? (isUtf8(body) ? UTF8 : isMostlyUtf8(body) ? DAMAGED_UTF8 : LEGACY);
  const isGarbled = encoding === LEGACY && !looksWestern(body);
  return { text: encoding.decode(body), isGarbled, encode: encoder(encoding, mark) };
}

/** Made apart from `decode`, so that the closure does not keep the file's bytes alive. */
function encoder(encoding: Encoding, mark: Buffer): Source["encode"] {
  return (text) => Buffer.concat([mark, encoding.encode(text)]);
}

/** Code is full of ASCII, whose high bytes are zeros that fall on one side. A stray NUL in a string is not enough. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  let even = 0;
  let odd = 0;
  for (let index = bytes.indexOf(0); index >= 0; index = bytes.indexOf(0, index + 1)) {
    if (index % 2 === 0) even++;
    else odd++;
  }
  const most = Math.max(even, odd);
  if (most < 2 || most < bytes.length / 40 || most < 2 * Math.min(even, odd)) return undefined;
  return odd > even ? UTF16LE : UTF16BE;
}
