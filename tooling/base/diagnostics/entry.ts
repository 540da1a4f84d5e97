/** One kind of finding. Its key in the catalogue is its code, which never changes. */
export interface Entry {
  severity: "error" | "warning";
  /** Set when the cause is a gap in Tyto and not a mistake in the addon. */
  fault?: "tyto";
  /** One sentence for the page of diagnostics. */
  about: string;
  describe(...details: never[]): { message: string; hint: string };
}

export type Entries = Record<string, Entry>;

export const GAP_NOTE = "This may be a gap in Tyto, and no fault of the addon's.";
