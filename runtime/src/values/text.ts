import type { ValueType } from "./value-type.js";

/** Any argument, unchanged. */
export function string(): ValueType<string> {
  return { kind: "string", read: String, format: String };
}

/** An absolute URL. */
export function url(): ValueType<URL> {
  return {
    kind: "url",
    read: (word, refuse) => (URL.canParse(word) ? new URL(word) : refuse("expectedUrl")),
    format: String,
  };
}

/** `true` or `false`, `yes` or `no`, `on` or `off`, `1` or `0`, in any letter case. */
export function boolean(): ValueType<boolean> {
  return {
    kind: "boolean",
    read: (word, refuse) =>
      /^(true|yes|on|1)$/i.test(word) || (/^(false|no|off|0)$/i.test(word) ? false : refuse("expectedBoolean")),
    format: String,
  };
}
