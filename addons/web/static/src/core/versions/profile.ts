/**
 * What differs between Odoo 17 and 18 on the client. Addons for both run side by side, so nothing asks which version
 * is running: the client speaks 18, and this table says what else each thing may be called or look like.
 * The files beside this one hold what only 17 has, such as its `rpc` and `user` services.
 */

/** By kind: Odoo 17's name, and the name that the client uses. */
const FORMER_NAMES = {
  viewType: new Map([["tree", "list"]]),
  period: new Map([
    ["this_month", "month"],
    ["last_month", "month-1"],
    ["antepenultimate_month", "month-2"],
    ["this_year", "year"],
    ["last_year", "year-1"],
    ["antepenultimate_year", "year-2"],
  ]),
};

export function currentName(kind: keyof typeof FORMER_NAMES, written: string): string {
  return FORMER_NAMES[kind].get(written) ?? written;
}

/** The `t-name`s of a kanban arch's templates. */
export const KANBAN_TEMPLATES = {
  18: { card: "card", menu: "menu" },
  17: { card: "kanban-box", menu: "kanban-menu" },
} as const;

export interface DropdownShape {
  /** The slot that holds the menu. */
  menuSlot: string;
  /** Draws a button around the `toggler` slot. Without it, the default slot is the toggler. */
  togglerTemplate?: string;
  /** What `onStateChanged` is given. */
  describeState(isOpen: boolean): unknown;
}

const DROPDOWN_SHAPES: Record<17 | 18, DropdownShape> = {
  18: { menuSlot: "content", describeState: (isOpen) => isOpen },
  17: { menuSlot: "default", togglerTemplate: "web.Dropdown.toggler17", describeState: (open) => ({ open }) },
};

/** Only Odoo 18's `Dropdown` has a `content` slot or `items`. */
export function dropdownShapeOf(props: { slots?: { content?: unknown }; items?: unknown }): DropdownShape {
  return DROPDOWN_SHAPES[props.slots?.content || props.items ? 18 : 17];
}
