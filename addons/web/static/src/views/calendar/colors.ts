/** As many as `$o-colors` has, after its grey. */
const COLOR_COUNT = 11;

/** The number of a value's colour, or the value itself when it is a CSS colour. None gives grey, which is 0. */
export function getColor(key: unknown): number | string {
  if (!key) return 0;
  if (typeof key === "string" && /^(#|rgb|hsl)/i.test(key) && CSS.supports("color", key)) return key;
  const number =
    typeof key === "number" ? key : [...String(key)].reduce((sum, letter) => sum + letter.charCodeAt(0), 0);
  return ((Math.ceil(Math.abs(number)) - 1) % COLOR_COUNT) + 1;
}

/** The class and the style that give an element `--o-event-color`. */
export function colorAttributes(key: unknown): { class: string; style: string } {
  const color = getColor(key);
  return typeof color === "number"
    ? { class: `o_calendar_color_${color}`, style: "" }
    : { class: "", style: `--o-event-color: ${color};` };
}
