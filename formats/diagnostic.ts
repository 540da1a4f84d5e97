/** A place in a source file. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Location extends Position {
  /** The addon's name, then the path inside it: `library/static/src/x.xml`. */
  file: string;
}

/** One finding, as the terminal, the page and `--json` all show it. */
export interface Diagnostic {
  code: string;
  severity: "error" | "warning";
  message: string;
  hint: string;
  /** Whether the addon is wrong, or Tyto lacks something that Odoo has. */
  fault: "addon" | "tyto";
  location?: Location;
  /** The source lines around `location`, with a caret. */
  frame?: string;
}
