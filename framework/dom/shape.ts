/** What a hole does with its value. */
export const HoleKind = {
  /** A text node among other nodes. */
  Text: 0,
  /** The whole text of an element. */
  Content: 1,
  Child: 2,
  Attribute: 3,
  Class: 4,
  /** An object of attributes. */
  Attributes: 5,
  /** Written when the value changes. */
  Property: 6,
  /** Written at every patch, since the user may have changed it. */
  ForcedProperty: 7,
  /** The value of a `<select>` whose options come and go. */
  Selection: 8,
  Handler: 9,
  Ref: 10,
} as const;
export type HoleKind = (typeof HoleKind)[keyof typeof HoleKind];

export interface Hole {
  kind: HoleKind;
  /** Its place in the block's values. */
  index: number;
  /** The attribute, the property, or the event with its modifiers. */
  name?: string;
  /** Where it stands in its template, for errors. */
  where?: string;
}

export interface ElementShape {
  tag: string;
  namespace?: string;
  attributes: Record<string, string>;
  holes: Hole[];
  children: Shape[];
}

/** The fixed markup of a block, with its holes. A string is text. */
export type Shape = string | { comment: string } | ElementShape | Hole;

export const KEY_MODIFIERS: Record<string, string[] | undefined> = {
  enter: ["Enter"],
  escape: ["Escape"],
  tab: ["Tab"],
  space: [" "],
  up: ["ArrowUp"],
  down: ["ArrowDown"],
  left: ["ArrowLeft"],
  right: ["ArrowRight"],
  delete: ["Delete", "Backspace"],
};
