import type { Span } from "@argwise/analyzer";
import type { Change } from "./differences.js";

const growth = ({ start, end, length }: Change): number => length - (end - start);

/**
 * How a text has moved since an older version of it. Changes that touch are merged, so the record is never longer than
 * the older text, however long the typing goes on.
 */
export class OffsetMap {
  /** Apart and in order, in the older text's offsets. */
  readonly #changes: Change[] = [];

  /** Notes a change, given in the current text's offsets. */
  record(change: Change): void {
    let { start, end } = change;
    let [first, merged, shiftBefore, shift] = [0, 0, 0, 0];
    for (const earlier of this.#changes) {
      const now = earlier.start + shift;
      if (now > change.end) break;
      shift += growth(earlier);
      if (now + earlier.length < change.start) {
        first++;
        shiftBefore = shift;
      } else {
        merged++;
        start = Math.min(start, now);
        end = Math.max(end, now + earlier.length);
      }
    }
    const length = end - start + growth(change);
    this.#changes.splice(first, merged, { start: start - shiftBefore, end: end - shift, length });
  }

  /** Where a span of the older text is now. Undefined when none of its text is left. */
  forward(span: Span): Span | undefined {
    let { start, end } = span;
    for (const change of this.#changes) {
      if (change.end <= span.start) {
        start += growth(change);
        end += growth(change);
      } else if (change.start < span.end) {
        if (change.start <= span.start && change.end >= span.end) return undefined;
        if (change.start < span.start) start += change.start + change.length - span.start;
        end += change.end > span.end ? change.start - span.end : growth(change);
      } else if (change.start < span.start) return undefined;
    }
    return { start, end };
  }

  /** Where an offset of the current text was. Undefined inside new text. */
  backward(offset: number): number | undefined {
    let older = offset;
    for (const change of this.#changes) {
      if (older <= change.start) break;
      if (older < change.start + change.length) return undefined;
      older -= growth(change);
    }
    return older;
  }
}
