/**
 * A pattern with Unicode properties. As a literal it would slow every start, since an engine looks the properties up
 * when it loads the module.
 */
export function unicode(source: string): RegExp {
  return new RegExp(source, "u");
}

/** Whether a text starts with a letter of any script. The pattern for that is slow to compile, and ASCII needs none. */
export function startsWithLetter(text: string): boolean {
  return (text < "\x80" ? /^[a-z]/i : unicode("^\\p{L}")).test(text);
}
