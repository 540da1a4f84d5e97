import type { Entries } from "../entry";

export const fileEntries = {
  file_unreadable: {
    severity: "error",
    about: "A file exists but cannot be read as text.",
    describe: (file: string, cause: string) => ({
      message: `${file} cannot be read: ${cause}`,
      hint: "Save it as UTF-8 text.",
    }),
  },
  xml_syntax: {
    severity: "error",
    about: "An XML file is not well formed.",
    describe: (cause: string) => ({
      message: cause,
      hint: "Close every tag, quote every attribute, and write & as &amp; and < as &lt;.",
    }),
  },
} satisfies Entries;
