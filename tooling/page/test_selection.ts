/** How many tests were declared, and how many of them the filter lets through, in all shards. */
export interface TestCounts {
  total: number;
  matching: number;
}

export interface Selection {
  includes(fullName: string): boolean;
  counts(): TestCounts;
}

/** Tests are dealt to the shards in turn, in the order that they are declared. */
export function selectTests(filter: string, shard: string): Selection {
  const [index, count] = shard.split("/").map(Number);
  const decided = new Map<string, boolean>();
  let matching = 0;
  return {
    includes(fullName) {
      if (!decided.has(fullName)) {
        const matches = fullName.toLowerCase().includes(filter.toLowerCase());
        decided.set(fullName, matches && matching % count === index - 1);
        if (matches) matching++;
      }
      return decided.get(fullName)!;
    },
    counts: () => ({ total: decided.size, matching }),
  };
}
