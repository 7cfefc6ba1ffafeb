import type { LocalizedText } from "../messages/locale.js";
import type { ValueType } from "./value-type.js";

/** What `custom()` takes. */
export interface CustomSettings<T> {
  /** Completes "expected …" in the error: `"a colour such as #ff8800"`. */
  expected?: LocalizedText | undefined;
  /** Gets exactly one argument, and throws to refuse it. */
  parse: (word: string) => T;
  /** Turns a value back into its argument, for help, `unparse` and JSON. By default, `String`. */
  format?: ((value: NoInfer<T>) => string) | undefined;
}

/** A type of your own. */
export function custom<T>({ expected, parse, format = String }: CustomSettings<T>): ValueType<T> {
  return {
    kind: "custom",
    expected,
    read(word, refuse) {
      try {
        return parse(word);
      } catch (cause) {
        if (expected) return refuse("expectedCustom", { expected, cause });
        return refuse(undefined, { reason: cause instanceof Error ? cause.message : String(cause), cause });
      }
    },
    format: (value) => format(value),
  };
}
