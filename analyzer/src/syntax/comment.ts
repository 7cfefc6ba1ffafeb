import type { Span } from "../api.js";

/** A comment in any language. Its span includes the marks that open and close it. */
export interface Comment extends Span {
  /** The text between the marks. */
  text: string;
  /** Whether it has a closing mark, and does not simply end with its line. */
  isBlock: boolean;
  /** What `disable-next-line` covers besides the next line, such as the whole code block below it. */
  next?: Span | undefined;
}
