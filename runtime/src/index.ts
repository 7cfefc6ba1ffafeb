export { DeclarationError } from "./checks/declaration-error.js";
export type { DeclarationProblem } from "./checks/problem.js";
export { command, include, lazy, subcommand } from "./declare/commands.js";
export type { IncludeSettings, Lazy, LazySettings, SubcommandSettings } from "./declare/commands.js";
export { configFile, type ConfigFileSettings } from "./declare/config-file.js";
export { counter, flag, list, map, option, positional, rest } from "./declare/fields.js";
export type {
  CounterSettings,
  FlagSettings,
  ListSettings,
  MapSettings,
  OptionSettings,
  PositionalSettings,
  RestSettings,
} from "./declare/fields.js";
export { commandOf, contextOf, sourceOf, type Source } from "./declare/origin.js";
export { formatHelp } from "./help/format-help.js";
export type { HelpPage, HelpRow, HelpSection, HelpSettings } from "./help/help-settings.js";
export { defineMessages, type MessageDetails, type Messages } from "./messages/catalog.js";
export { defaultMessages, type MessageKey } from "./messages/default-messages.js";
export type { LocalizedText } from "./messages/locale.js";
export { parse, parseAsync } from "./parse/parse.js";
export type { ErrorCode, ParseError, ParseResult, ParseWarning } from "./parse/result.js";
export type { OutputSettings, ParseSettings } from "./parse/state.js";
export { dispatch } from "./process/dispatch.js";
export { ExitError, UsageError } from "./process/exit-errors.js";
export type { Output } from "./process/host.js";
export { parseOrExit, run, type RunSettings } from "./process/program.js";
export { splitCommandLine, type Shell, type ShellSettings } from "./shells/command-line.js";
export type { Action, CommandSettings } from "./spec/command-settings.js";
export type { OptionsClass } from "./spec/command-spec.js";
export type { Completion } from "./spec/field-settings.js";
export type { Syntax, SyntaxPreset, SyntaxSettings } from "./spec/syntax.js";
export { formatCommandLine, unparse, type UnparseSettings } from "./unparse/unparse.js";
export type { Values } from "./unparse/held.js";
export { choice } from "./values/choice.js";
export { custom, type CustomSettings } from "./values/custom.js";
export { date, type DateSettings } from "./values/date.js";
export { duration, type DurationSettings } from "./values/duration.js";
export { bigint, integer, number, type RangeSettings } from "./values/numbers.js";
export { directory, file, type PathSettings } from "./values/paths.js";
export { boolean, string, url } from "./values/text.js";
export type { StandardSchema, ValueType } from "./values/value-type.js";
