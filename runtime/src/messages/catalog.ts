import type { defaultMessages, MessageKey } from "./default-messages.js";

type Placeholders<Template> = Template extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

/** What a message's function gets: the placeholders of its English template. */
export type MessageDetails<Key extends MessageKey> = {
  [Name in Placeholders<(typeof defaultMessages)[Key]>]: Name extends "min" | "max" | "count" | "limit" | "column"
    ? number
    : string;
};

/** A catalog. An entry is a template with `{placeholders}`, or a function of them. A gap falls back to English. */
export type Messages = { readonly [Key in MessageKey]?: string | ((details: MessageDetails<Key>) => string) };

/** Makes a catalog for `command({ messages })` or `command({ locales })`. */
export function defineMessages(messages: Messages): Messages {
  return messages;
}
