import type { Diagnostic, Position, Range } from "vscode-languageserver";
import type { Document, Keystroke } from "../workspace/document.js";

/** How long the keys must rest before the findings are brought up to date. */
const PAUSE_MILLISECONDS = 1000;

/**
 * Keeps findings from flickering while a name is typed. On the way to `dryRun`, each of `d`, `dr` and `dry` is valid code
 * with mistakes of its own, so the findings stay as they were until the typing pauses. Only one that the typing repairs
 * goes at once.
 */
export class Typing {
  /** The findings to keep showing, by URI. They are moved with each keystroke. */
  readonly #held = new Map<string, Diagnostic[]>();
  readonly #onPause: () => void;
  #last: (Keystroke & { uri: string }) | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(onPause: () => void) {
    this.#onPause = onPause;
  }

  /** Call it after each edit. `shown` has what the client was told of each document as it was before the edit. */
  edited({ uri, keystroke }: Document, shown: () => Iterable<[string, Diagnostic[]]>): void {
    clearTimeout(this.#timer);
    if (!keystroke) return this.#release();
    if (!this.#last) for (const [each, diagnostics] of shown()) this.#held.set(each, diagnostics);
    this.#last = { ...keystroke, uri };
    for (const [each, diagnostics] of this.#held) {
      this.#held.set(
        each,
        diagnostics.map((diagnostic) => moved(diagnostic, each, this.#last!)),
      );
    }
    this.#timer = setTimeout(() => this.#release(), PAUSE_MILLISECONDS).unref();
  }

  /** The findings to show for a document, given those that hold for its text now. */
  steady(uri: string, current: Diagnostic[]): Diagnostic[] {
    const [held, last] = [this.#held.get(uri) ?? current, this.#last];
    if (!last) return current;
    const isTyped = ({ range }: Diagnostic): boolean => uri === last.uri && touches(range, last.at);
    const kept = held.filter((old) => !isTyped(old) || current.some((each) => each.code === old.code && isTyped(each)));
    this.#held.set(uri, kept);
    return kept;
  }

  #release(): void {
    if (!this.#last) return;
    this.#last = undefined;
    this.#held.clear();
    this.#onPause();
  }
}

function touches({ start, end }: Range, { line, character }: Position): boolean {
  return (start.line - line || start.character - character) <= 0 && (end.line - line || end.character - character) >= 0;
}

function moved(
  diagnostic: Diagnostic,
  uri: string,
  { at, length, uri: typedIn }: Keystroke & { uri: string },
): Diagnostic {
  const move = (position: Position, isStart: boolean): Position => {
    const isAfter = position.character > at.character || (isStart && position.character === at.character && length > 0);
    return position.line === at.line && isAfter ? { ...position, character: position.character + length } : position;
  };
  const shift = (range: Range, inFile: string): Range =>
    inFile === typedIn
      ? { start: move(range.start, range.end.character !== range.start.character), end: move(range.end, false) }
      : range;
  const relatedInformation = diagnostic.relatedInformation?.map(({ location, message }) => ({
    location: { ...location, range: shift(location.range, location.uri) },
    message,
  }));
  return { ...diagnostic, range: shift(diagnostic.range, uri), ...(relatedInformation && { relatedInformation }) };
}
