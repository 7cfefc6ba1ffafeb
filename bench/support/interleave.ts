/** What one turn measured, by name. */
type Sample = Record<string, number>;

/**
 * Gives each contestant a turn in every round, and returns the median of each thing that they measured.
 * The order rotates, so that neither a position nor a change in the machine's load favours one of them.
 */
export async function interleave<Name extends string, S extends Sample>(
  rounds: number,
  contestants: Record<Name, () => S | Promise<S>>,
): Promise<Record<Name, S>> {
  const entries = (Object.keys(contestants) as Name[]).map((name) => ({ name, samples: [] as S[] }));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const { name, samples } = entries[(round + turn) % entries.length]!;
      samples.push(await contestants[name]());
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, medians(samples)])) as Record<Name, S>;
}

function medians(samples: Sample[]): Sample {
  return Object.fromEntries(Object.keys(samples[0]!).map((key) => [key, median(samples.map((each) => each[key]!))]));
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
