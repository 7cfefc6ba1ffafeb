/**
 * A pattern with Unicode properties. As a literal it would slow every start, since an engine looks the properties up
 * when it loads the module.
 */
export function unicode(source: string): RegExp {
  return new RegExp(source, "u");
}
