// A git-like tool: subcommands, a global option, a default subcommand and one that loads on demand.
import { command, flag, lazy, list, option, positional, rest, run, subcommand } from "argwise";
import { appendFileSync, existsSync, readFileSync } from "node:fs";

class Add {
  static command = command({ summary: "Add a note", aliases: ["new"] });

  tag = list({ short: "t", separator: ",", help: "Tags for the note" });
  words = rest({ min: 1, help: "The note" });

  run(notes: Notes): void {
    appendFileSync(notes.file, `${[...this.words, ...this.tag.map((tag) => `#${tag}`)].join(" ")}\n`);
  }
}

class Find {
  static command = command({ summary: "Show the notes that have a text" });

  count = flag({ short: "c", help: "Print just their number" });
  text = positional({ default: "", help: "What to look for" });

  /** As with grep, finding nothing gives the exit code 1. */
  run(notes: Notes): number {
    const found = notes.all.filter((note) => note.includes(this.text));
    for (const line of this.count ? [String(found.length)] : found) console.log(line);
    return found.length > 0 ? 0 : 1;
  }
}

export class Notes {
  static command = command({
    name: "notes",
    summary: "Keep notes in a file.",
    examples: ["notes add -t home Buy milk"],
  });

  file = option({ short: "f", default: "notes.txt", env: "NOTES_FILE", global: true, help: "Where the notes are" });
  action = subcommand(
    {
      add: Add,
      find: Find,
      completion: lazy(() => import("./notes/completion.ts"), { summary: "Print a completion script" }),
    },
    { default: "find" },
  );

  get all(): string[] {
    return existsSync(this.file) ? readFileSync(this.file, "utf8").split("\n").filter(Boolean) : [];
  }
}

await run(Notes);
