import type { Entries } from "../entry";

/** What only shows once the page runs. */
export const pageEntries = {
  module_failed: {
    severity: "error",
    about: "A script threw an error while it was loading.",
    describe: (file: string, cause: string) => ({
      message: `${cause} (while loading ${file})`,
      hint: "The rest of this file did not run, nor did the files that import it.",
    }),
  },
  asset_unreachable: {
    severity: "warning",
    about: "A script or style sheet listed by its URL could not be loaded.",
    describe: (url: string) => ({
      message: `${url} could not be loaded.`,
      hint: "The page goes on without it. To work offline, copy it under static/lib and list the copy.",
    }),
  },
} satisfies Entries;
