import type { Comment } from "../../syntax/comment.js";
import type { Excerpt } from "./excerpt.js";

/** Shell text in a file, and what its place says about it. */
export interface Snippet {
  excerpt: Excerpt;
  /** It is written for people, so it may hold placeholders, synopses and prose. */
  isForReaders: boolean;
  /** It is meant to run as it stands, so a required argument may not be left out. */
  isWhole: boolean;
  /**
   * Set when only the names of its options can be judged. A `bare-string` starts with a program's name, but nothing
   * marks it as a command. A `help-entry` is one name from the list of options in a help text.
   */
  source?: "bare-string" | "help-entry";
  /** The heading that it stands under. */
  heading?: string;
  /** The folder that it runs in, if its file says so: absolute, or relative to the file's usual one. */
  folder?: string | undefined;
  /** What a transcript shows as the output of the command whose line starts at an index of the excerpt. */
  outputs?: ReadonlyMap<number, string>;
}

/** What a file holds. Only comments that turn rules off or on are sure to be listed. */
export interface Contents {
  snippets: Snippet[];
  comments: Comment[];
}
