import { optional, type PropsOf } from "@web/core/utils/props";

/** What Odoo 18 folded into `attrs` and `closingMode`. */
export const itemProps17 = {
  parentClosingMode: optional(String),
  href: optional(String),
  title: optional(String),
  hotkey: optional(String),
  dataset: optional<Record<string, unknown>>(Object),
};

export function attributes17({ href, title, hotkey, dataset }: PropsOf<typeof itemProps17>) {
  const data = Object.entries({ hotkey, ...dataset }).map(([key, value]) => [
    `data-${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
    value,
  ]);
  return { href, title, ...Object.fromEntries(data) };
}
