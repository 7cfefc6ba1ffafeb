import type { Comment } from "../../syntax/comment.js";
import type { Excerpt } from "./excerpt.js";

/** Shell text in a file, and what its place says about it. */
export interface Snippet {
  excerpt: Excerpt;
  /** It is written for people, so it may hold placeholders, synopses and prose. */
  isForReaders: boolean;
  /** It is meant to run as it stands, so a required argument may not be left out. */
  isWhole: boolean;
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
