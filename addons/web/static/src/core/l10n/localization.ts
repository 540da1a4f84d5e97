const LUXON_TOKENS: Record<string, string> = {
  a: "ccc",
  A: "cccc",
  b: "MMM",
  B: "MMMM",
  d: "dd",
  e: "d",
  H: "HH",
  I: "hh",
  j: "ooo",
  m: "MM",
  M: "mm",
  p: "a",
  S: "ss",
  W: "WW",
  w: "c",
  x: "D",
  X: "tt",
  y: "yy",
  Y: "yyyy",
};

export function strftimeToLuxonFormat(format: string): string {
  return format.replace(/%(-?)(\w)|[a-z]+/gi, (text, unpadded: string, code?: string) => {
    if (!code) return `'${text}'`;
    const token = LUXON_TOKENS[code] ?? "";
    return unpadded ? token.slice(0, 1) : token;
  });
}

const language = {
  date_format: "%m/%d/%Y",
  time_format: "%H:%M:%S",
  decimal_point: ".",
  thousands_sep: "," as string | false,
  grouping: "[3,0]" as string | number[],
  direction: "ltr",
  week_start: 7,
  ...odoo.__translations__?.lang_parameters,
};
const dateFormat = strftimeToLuxonFormat(language.date_format);
const timeFormat = strftimeToLuxonFormat(language.time_format);

/** How the user's language writes dates and numbers. */
export const localization = {
  code: odoo.__translations__?.lang ?? "en_US",
  dateFormat,
  timeFormat,
  shortTimeFormat: timeFormat.replace(/.ss/, ""),
  dateTimeFormat: `${dateFormat} ${timeFormat}`,
  decimalPoint: language.decimal_point,
  thousandsSep: language.thousands_sep || "",
  grouping: (typeof language.grouping === "string"
    ? JSON.parse(language.grouping)
    : language.grouping) as number[],
  direction: language.direction,
  /** 1 is Monday, 7 is Sunday. */
  weekStart: Number(language.week_start),
  multiLang: odoo.__translations__?.multi_lang ?? false,
};
