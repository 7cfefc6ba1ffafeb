import type { ModuleLoader } from "./api.js";

type Method = keyof ModuleLoader;
type Ask = (...args: string[]) => unknown;

/** What a loader says at one time. Each question is put to it only once. */
export class Answers {
  readonly loader: ModuleLoader;
  readonly #known = new Map<string, { answer: unknown; digest: string | undefined }>();

  constructor(loader: ModuleLoader) {
    this.loader = loader;
  }

  /** A question is a method's name and its arguments. Two digests are equal when their answers are. */
  to(question: string): { answer: unknown; digest: string | undefined } {
    let known = this.#known.get(question);
    if (!known) {
      const [method, ...args] = question.split("\0");
      const answer = (this.loader[method as Method] as Ask)(...args);
      known = { answer, digest: typeof answer === "string" ? answer : JSON.stringify(answer) };
      this.#known.set(question, known);
    }
    return known;
  }
}

/** The answers that a result rests on, imports that led nowhere included. */
export class Dependencies {
  readonly #digests = new Map<string, string | undefined>();

  /** A loader that notes here what it is asked. */
  loaderFor(answers: Answers): ModuleLoader {
    const ask = (...parts: string[]): unknown => {
      const question = parts.join("\0");
      const { answer, digest } = answers.to(question);
      if (!this.#digests.has(question)) this.#digests.set(question, digest);
      return answer;
    };
    const { loader } = answers;
    const methods = Object.keys(loader).map((method) => [method, (...args: string[]) => ask(method, ...args)]);
    return {
      ...(Object.fromEntries(methods) as ModuleLoader),
      // A file is compared by its text, which spares parsing it again.
      load: (path) => {
        const file = loader.load(path);
        if (file) this.#digests.set(`readText\0${path}`, file.text);
        else if (loader.readText) ask("readText", path);
        return file;
      },
    };
  }

  /** The text of a file as it was read. */
  textOf(path: string): string | undefined {
    return this.#digests.get(`readText\0${path}`);
  }

  /** Whether every question still gets the same answer. */
  holds(answers: Answers): boolean {
    if (!answers.loader.readText) return false;
    for (const [question, digest] of this.#digests) if (answers.to(question).digest !== digest) return false;
    return true;
  }
}
