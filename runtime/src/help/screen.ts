import type { Messages } from "../messages/catalog.js";
import { localize } from "../messages/locale.js";
import { translator } from "../messages/translate.js";
import { processStream, type Environment, type Output } from "../process/host.js";
import { identityOf } from "../spec/command-settings.js";
import { lineageOf, type Scope } from "../spec/scope.js";
import { spell } from "../spec/syntax.js";
import type { HelpRow, HelpSettings, HelpText } from "./help-settings.js";
import { helpPage } from "./page.js";
import { programOf, usageOf } from "./usage.js";
import { displayWidth, wrap } from "./wrap.js";

const [BOLD, RED, CYAN] = [1, 31, 36];

type Look = HelpSettings & { width: number };

export function versionText(scope: Scope, env: Environment): string {
  const { version, copyright } = identityOf(scope.spec.settings);
  return `${programOf(scope)} ${version}${copyright ? `\n${localize(copyright, env)}` : ""}`.trim();
}

export function helpScreen(
  scope: Scope,
  own: HelpSettings,
  env: Environment,
  messages?: Messages,
  output = processStream("stdout"),
): string {
  const say = translator(scope, env, messages);
  const look = lookOf(scope, own, env, output);
  const page = helpPage(scope, say, look);
  const prose = (text: HelpText = "", indent = ""): string[] => {
    const whole = say.own(typeof text === "function" ? text() : text);
    return whole ? wrap(whole, look.width - indent.length).map((line) => line && indent + line) : [];
  };
  const under = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? [paint(look, BOLD, heading), ...lines] : [];

  const rows = page.sections.flatMap((section) => section.rows);
  const aligns = rows.some(({ term }) => /^\W*\w, /.test(term)) && look.dashes !== false;
  const sections = page.sections.map(({ kind, rows }) =>
    rows.map((row) =>
      aligns && kind === "options" && row.term.startsWith("--") ? { ...row, term: `    ${row.term}` } : row,
    ),
  );
  const widths = sections.flat().map(({ term, value }) => displayWidth(look.valueWidth ? term : term + value));
  const nameWidth =
    look.nameWidth ?? widths.reduce((most, width) => (width > most && width < look.width * 0.45 ? width : most), 4);

  const text = [
    [
      ...prose(look.heading ?? (page.version && `${page.program} ${page.version}`.trim())),
      ...prose(look.copyright ?? page.copyright),
    ],
    under(
      say("errorsHeading"),
      look.errors?.flatMap(({ message }) => prose(message, "  ").map((line) => paint(look, RED, line))) ?? [],
    ),
    prose(look.before),
    usageLines(say("usageHeading"), page.usage, look),
    prose(page.summary),
    prose(page.description),
    ...page.sections.map(({ heading }, at) =>
      under(
        heading,
        sections[at]!.flatMap((row, at) => [...(look.spaced && at ? [""] : []), ...rowLines(row, nameWidth, look)]),
      ),
    ),
    under(
      say("examplesHeading"),
      page.examples.flatMap(({ line, help }) => [`  ${line}`, ...prose(help, "      ")]),
    ),
    prose(look.after),
  ]
    .flatMap((lines) => lines.join("\n") || [])
    .join("\n\n");
  return look.render?.(text, page) ?? text;
}

/** What a usage error prints. */
export function errorScreen(
  scope: Scope,
  errors: readonly { message: string }[],
  env: Environment,
  messages: Messages | undefined,
  output: Output | undefined,
): string {
  const look = lookOf(scope, {}, env, output);
  if (look.onError === "help") return helpScreen(scope, { errors }, env, messages, output);
  const say = translator(scope, env, messages);
  const names = scope.targets.find(({ special }) => special === "help")?.names ?? [];
  const name = names.find(({ short }) => !short) ?? names[0];
  return [
    ...errors.map(({ message }) => paint(look, RED, message)),
    "",
    ...usageLines(say("usageHeading"), usageOf(scope, say), look),
    ...(name ? [say("seeHelp", { command: `${programOf(scope)} ${spell(name, scope.syntax)}`.trim() })] : []),
  ].join("\n");
}

function lookOf(scope: Scope, own: HelpSettings, env: Environment, output: Output | undefined): Look {
  const columns = output?.isTTY ? output.columns || 80 : undefined;
  const forced = env.FORCE_COLOR;
  const color = forced ? !/^(0|false)$/.test(forced) : !!columns && !env.NO_COLOR && env.TERM !== "dumb";
  const layers = [
    { color, width: Math.min(columns ?? 80, 120) },
    ...lineageOf(scope).map(({ spec }) => spec.settings.help),
    own,
  ];
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer ?? {})).filter(([, value]) => value !== undefined),
  ) as Look;
}

function paint({ color }: Look, code: number, text: string): string {
  return color && text ? `\x1b[${code}m${text}\x1b[0m` : text;
}

function usageLines(heading: string, usage: string, look: Look): string[] {
  const indent = displayWidth(heading) + 1;
  return wrap(usage, look.width - indent).map(
    (line, at) => (at ? " ".repeat(indent) : `${paint(look, BOLD, heading)} `) + line,
  );
}

function rowLines({ term, value, help, notes }: HelpRow, nameWidth: number, look: Look): string[] {
  const pad = (text: string, width: number): string => text + " ".repeat(Math.max(0, width - displayWidth(text)));
  const name = paint(look, CYAN, term);
  const left = `  ${look.valueWidth ? pad(name, nameWidth) : name}${value}`;
  const column = nameWidth + (look.valueWidth ? look.valueWidth + 5 : 4);
  const text = notes.length > 0 ? `${help} (${notes.join("; ")})`.trim() : help;
  const lines = text ? wrap(text, look.width - column) : [];
  const width = displayWidth(left);
  const first = width + 2 <= column ? pad(left, column) + (lines.shift() ?? "") : left;
  const head = width > look.width && first === left ? longTermLines(term, value, look) : [first];
  return [...head, ...lines.map((line) => pad("", column) + line)].map((line) => line.trimEnd());
}

/** Names and a value that are wider than the screen. */
function longTermLines(term: string, value: string, look: Look): string[] {
  return wrap(`  ${term}${value}`, look.width).map((line) =>
    line.replace(/^( *)([^<[]*[^<[ ])/, (_, indent: string, names: string) => indent + paint(look, CYAN, names)),
  );
}
