// What bytes 0x80 to 0x9F stand for; the rest is Latin-1. TextDecoder gets these wrong on several Node releases.
const HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Every byte has a character of its own, so text in any other legacy code page is still written back intact. */
export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString("latin1").replace(/[\x80-\x9F]/g, (byte) => HIGH.charAt(byte.charCodeAt(0) - 0x80));
}

/** A character that the code page lacks becomes a `\u` escape, which means the same in a string or a name. */
export function encodeWindows1252(text: string): Buffer {
  const narrow = text.replace(/[\x80-\x9F\u0100-\uFFFF]/g, (character) => {
    const index = HIGH.indexOf(character);
    if (index >= 0) return String.fromCharCode(0x80 + index);
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return Buffer.from(narrow, "latin1");
}

/** In Western text most accented letters stand alone. In Cyrillic, Greek and East Asian text, such bytes come in runs. */
export function looksWestern(bytes: Buffer): boolean {
  let balance = 0;
  for (const [run] of bytes.toString("latin1").matchAll(/[\x80-\xFF]+/g)) balance += run.length > 2 ? -run.length : 1;
  return balance >= 0;
}
