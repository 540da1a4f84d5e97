import { backendEntries } from "./backend";
import { fileEntries } from "./files";

/** Every diagnostic that Tyto can give. The terminal, the page, the tests and the docs all read it. */
export const catalogue = { ...fileEntries, ...backendEntries };

export type Code = keyof typeof catalogue;
