/** Gives each item its samples. They take turns, and who goes first changes with every round. */
export async function interleave<Item>(
  items: Item[],
  rounds: number,
  measure: (item: Item, index: number) => Promise<number>,
): Promise<number[][]> {
  const samples = items.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < items.length; turn++) {
      const index = (round + turn) % items.length;
      samples[index]!.push(await measure(items[index]!, index));
    }
  }
  return samples;
}
