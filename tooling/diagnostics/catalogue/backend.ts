import type { Entries } from "../entry";

export const backendEntries = {} satisfies Entries;
