import { QuickPickItemKind, ThemeIcon, window, type QuickPickItem } from "vscode";
import { plain } from "./plain.js";

/** What the server's `argwise.tryCommandLine` returns. */
interface DryRun {
  program: string;
  summary: string;
  rows: { kind: keyof typeof ICONS; label: string; detail: string }[];
}

const ICONS = {
  given: "check",
  default: "dash",
  unknown: "question",
  warning: "warning",
  error: "error",
  output: "blank",
};

/** The last line tried for each program. */
const lines = new Map<string, string>();

/** Asks for arguments, and lists what they would give after each keystroke. */
export async function promptForCommandLine(tryLine: (line: string) => Promise<unknown>): Promise<void> {
  const first = (await tryLine("")) as DryRun | null | undefined;
  if (!first) return;
  const { program } = first;
  const box = window.createQuickPick();
  box.title = `Try a command line: ${plain(program)}`;
  box.placeholder = "Arguments, as you would type them in a shell";
  box.ignoreFocusOut = true;
  // A filter that matched a row would move it. The property is missing from the declared API.
  Object.assign(box, { sortByLabel: false });
  box.value = lines.get(program) ?? "";

  async function update(line: string): Promise<void> {
    lines.set(program, line);
    const run = (await tryLine(line)) as DryRun | null | undefined;
    if (run && box.value === line) box.items = toItems(run);
  }

  box.onDidChangeValue(update);
  box.onDidHide(() => void box.dispose());
  await update(box.value);
  box.show();
}

function toItems({ summary, rows }: DryRun): QuickPickItem[] {
  return [
    { kind: QuickPickItemKind.Separator, label: summary },
    ...rows.map(({ kind, label, detail }) => ({
      label: plain(label),
      description: plain(kind === "default" ? `${detail} (default)` : detail),
      iconPath: new ThemeIcon(ICONS[kind]),
      alwaysShow: true,
    })),
  ];
}
