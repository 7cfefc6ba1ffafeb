/** The same cases on every run. Set `SEED` to try others, and `RUNS` to multiply their number. */
export function seeded(runs) {
  return { seed: Number(process.env.SEED ?? 20_31), numRuns: runs * Number(process.env.RUNS ?? 1) };
}

/** How long a property may take on a busy machine, in milliseconds. */
export const PATIENCE = 900_000;
