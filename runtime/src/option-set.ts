export type { EntrySettings, RemainingWords } from "./option-set/entry.js";
export { OptionError, type OptionErrorDetails } from "./option-set/option-error.js";
export { OptionSet, type OptionSetSettings } from "./option-set/option-set.js";
