export function repeat<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export const IMPORT = 'import { choice, command, flag, integer, list, option, rest } from "argwise";\n';

/** Classes of 20 lines each. The mistake is `-w` twice in the first. */
export function declarations(classes: number, hasMistake = true): string {
  const sound = (n: number): string => `
export class Task${n} {
  static command = command({
    name: "task-${n}",
    summary: "Do task ${n}.",
    examples: ["task-${n} --width 800 --format jpeg a.png"],
  });

  verbose = flag({ short: "v", help: "Explain each step" });
  quiet = flag({ short: "q", help: "Print nothing", conflicts: ["verbose"] });
  force = flag({ short: "f", help: "Overwrite files" });
  dryRun = flag({ help: "Write nothing" });
  width = option({ short: "w", type: integer({ min: 1 }), required: true, help: "In pixels" });
  height = option({ type: integer({ min: 1 }), default: 600, help: "In pixels" });
  output = option({ short: "o", env: "TASK_OUTPUT", help: "Where to write" });
  format = option({ type: choice("png", "jpeg"), default: "png", help: "Of the output" });
  config = option({ short: "c", help: "A file of settings" });
  tag = list({ separator: ",", help: "Add a tag" });
  files = rest({ min: 1, help: "The images" });
}
`;
  const text = IMPORT + repeat(classes, sound).join("");
  return hasMistake ? text.replace('short: "c"', 'short: "w"') : text;
}

/** Of each 500 files, ten have declarations and one of those has a mistake; a third have a class. */
export function mostlyUnrelated(files: number): Record<string, string> {
  const text = (n: number): string => (n % 50 === 49 ? declarations(2, n % 500 === 499) : unrelated(n % 50));
  return Object.fromEntries(repeat(files, (n) => [`src/part${Math.floor(n / 50)}/module${n % 50}.ts`, text(n)]));
}

function unrelated(n: number): string {
  const helper = (k: number): string => `
/** Sums the open orders of each customer, from the ${k}th on. */
export function totals${k}(orders: readonly Order[], options: { limit?: number } = {}): Map<string, number> {
  const sums = new Map<string, number>();
  for (const { customer, amount, state } of orders.slice(${k}, options.limit)) {
    if (state !== "open") continue;
    sums.set(customer, (sums.get(customer) ?? 0) + Math.round(amount * RATE));
  }
  return sums;
}
`;
  const store = `
export class Store${n} extends ${n === 0 ? "EventEmitter" : "Store0"} {
  readonly orders${n} = new Map<string, Order>();
  readonly log${n} = createLog("store${n}");

  async save${n}(id: string, order: Order): Promise<void> {
    this.orders${n}.set(id, await Promise.resolve(order));
    this.log${n}(\`saved \${id}\`);
    this.emit("saved", id);
  }
}
`;
  const first = `import { EventEmitter } from "node:events";
import { debuglog } from "node:util";

export interface Order {
  customer: string;
  amount: number;
  state: "open" | "paid";
}
export const RATE = 1.2;
export const createLog = (name: string) => debuglog(name);
`;
  const names = n % 3 === 0 ? "createLog, RATE, Store0" : "RATE";
  const head = n === 0 ? first : `import { ${names}, type Order } from "./module0.js";\n`;
  return head + repeat(4, helper).join("") + (n % 3 === 0 ? store : "");
}
