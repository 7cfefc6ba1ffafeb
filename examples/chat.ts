// Chat commands: answers each line of stdin, such as `/poll new "Lunch?" pizza "fish and chips"`.
import { command, dispatch, flag, number, parse, positional, rest, splitCommandLine, subcommand } from "argwise";
import { createInterface } from "node:readline";

class NewPoll {
  static command = command({ summary: "Ask a question" });

  secret = flag({ short: "s", help: "Hide who voted" });
  question = positional({ help: "What to ask" });
  answers = rest({ min: 2, max: 5, help: "What people may answer" });

  run(): string {
    return `${this.question} ${this.answers.join(" | ")}${this.secret ? " (secret)" : ""}`;
  }
}

class Poll {
  static command = command({ summary: "Run polls" });

  action = subcommand({ new: NewPoll });
}

class Sum {
  static command = command({ summary: "Add numbers" });

  terms = rest({ type: number(), min: 1, help: "The numbers" });

  run(): string {
    return String(this.terms.reduce((sum, term) => sum + term));
  }
}

class Chat {
  static command = command({ name: "", syntax: { ignoreCase: true }, help: { width: 60, color: false } });

  action = subcommand({ poll: Poll, sum: Sum });
}

function answer(line: string): string {
  let words;
  try {
    words = splitCommandLine(line, { shell: "text" });
  } catch (error) {
    return (error as SyntaxError).message;
  }
  const result = parse(Chat, words);
  if (result.kind === "options") return String(dispatch(result.options));
  if (result.kind === "errors") return result.errors.map(({ message }) => message).join("\n");
  return result.kind === "action" ? "" : result.text;
}

for await (const line of createInterface({ input: process.stdin })) {
  if (line.startsWith("/")) console.log(answer(line.slice(1)));
}
