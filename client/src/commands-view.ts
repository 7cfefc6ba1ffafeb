import {
  EventEmitter,
  ThemeColor,
  ThemeIcon,
  TreeItem,
  TreeItemCollapsibleState,
  window,
  type Disposable,
  type TreeDataProvider,
  type TreeView,
} from "vscode";
import type * as lsp from "vscode-languageclient/node";

/** A line of the tree that the server's `argwise/programs` returns. */
interface ProgramItem {
  kind: keyof typeof ICONS;
  label: string;
  detail: string;
  location?: lsp.Location;
  children: ProgramItem[];
}

const ICONS = {
  program: new ThemeIcon("terminal"),
  command: new ThemeIcon("symbol-method"),
  option: new ThemeIcon("symbol-property"),
  positional: new ThemeIcon("symbol-variable"),
  unread: new ThemeIcon("warning", new ThemeColor("list.warningForeground")),
};

export const VIEW = "argwise.commands";

/** The "Commands" view: each program's tree. The server is asked only while the view is on show. */
export class CommandsView implements TreeDataProvider<ProgramItem>, Disposable {
  readonly #changed = new EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.#changed.event;
  readonly #client: lsp.LanguageClient;
  readonly #view: TreeView<ProgramItem>;
  #programs: ProgramItem[] | undefined;

  constructor(client: lsp.LanguageClient) {
    this.#client = client;
    this.#view = window.createTreeView(VIEW, { treeDataProvider: this, showCollapseAll: true });
    this.#view.onDidChangeVisibility(() => void this.refresh());
  }

  /** Redraws only a tree that has changed, since that moves the list under the pointer. */
  async refresh(): Promise<void> {
    if (!this.#view.visible) return;
    const programs = await this.#read();
    if (JSON.stringify(programs) === JSON.stringify(this.#programs)) return;
    this.#programs = programs;
    this.#changed.fire(undefined);
  }

  async getChildren(parent?: ProgramItem): Promise<ProgramItem[]> {
    return parent ? parent.children : (this.#programs ??= await this.#read());
  }

  getTreeItem({ kind, label, detail, location, children }: ProgramItem): TreeItem {
    const { None, Collapsed, Expanded } = TreeItemCollapsibleState;
    const item = new TreeItem(label, children.length === 0 ? None : kind === "program" ? Expanded : Collapsed);
    item.description = detail.split("\n")[0]!;
    item.tooltip = detail ? `${label}\n${detail}` : label;
    item.iconPath = ICONS[kind];
    if (location) {
      const { uri, range } = this.#client.protocol2CodeConverter.asLocation(location);
      item.command = { title: "Go to the declaration", command: "vscode.open", arguments: [uri, { selection: range }] };
    }
    return item;
  }

  dispose(): void {
    this.#view.dispose();
    this.#changed.dispose();
  }

  async #read(): Promise<ProgramItem[]> {
    return this.#client.isRunning() ? this.#client.sendRequest<ProgramItem[]>("argwise/programs") : [];
  }
}
