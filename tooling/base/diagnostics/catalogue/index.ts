import { scriptEntries, styleEntries, templateEntries } from "./assets";
import { backendEntries } from "./backend";
import { checkEntries } from "./check";
import { fileEntries } from "./files";
import { manifestEntries } from "./manifests";
import { pageEntries } from "./page";

/** Every diagnostic that Tyto can give. The terminal, the page, the tests and the docs all read it. */
export const catalogue = {
  ...fileEntries,
  ...manifestEntries,
  ...scriptEntries,
  ...templateEntries,
  ...styleEntries,
  ...pageEntries,
  ...backendEntries,
  ...checkEntries,
};

export type Code = keyof typeof catalogue;
