// For `python/odoo/tools`. The words for dates and lists come from the host's Intl, since Pyodide has no locales.
import { sanitizeHtml } from "../../orm/storage/html";

export const textRequests = {
  /** The time is on no zone's clock: Python has already converted it. */
  date_parts(_python: unknown, locale: unknown, time: unknown, options: unknown): [string, string][] {
    const settings = {
      ...(options as Intl.DateTimeFormatOptions),
      calendar: "gregory",
      numberingSystem: "latn",
      timeZone: "UTC",
    };
    const parts = new Intl.DateTimeFormat(String(locale), settings).formatToParts(
      new Date(`${String(time)}Z`),
    );
    return parts.map(({ type, value }) => [type, value.replace("\u202f", " ")]);
  },
  sanitize_html: (_python: unknown, html: unknown): string => sanitizeHtml(String(html)),
  format_list: (_python: unknown, locale: unknown, items: unknown, options: unknown): string =>
    new Intl.ListFormat(String(locale), options as Intl.ListFormatOptions).format(items as string[]),
};
