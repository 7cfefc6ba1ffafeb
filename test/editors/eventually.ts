import { setTimeout } from "node:timers/promises";

/** How long to wait for an editor. It passes only when something is broken, so it can be generous. */
export const PATIENCE = 120_000;

/** Repeats an attempt until it stops throwing. An editor has no event for most of what a test waits on. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(100);
    }
  }
}
