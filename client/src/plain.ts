/** Keeps `$(name)` in the user's text from turning into an icon. */
export function plain(text: string): string {
  return text.replace(/\$\([\w~-]+\)/g, "\\$&");
}
