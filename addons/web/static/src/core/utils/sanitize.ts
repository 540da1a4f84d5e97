import { markup } from "@odoo/owl";
import DOMPurify from "dompurify";

/** Removes scripts, handlers and anything that would restyle the page or post a form from it. */
export function sanitizeHtml(html: string): string {
  return DOMPurify.sanitize(html, { FORBID_TAGS: ["style", "form"], ADD_ATTR: ["target"] });
}

export function safeMarkup(html: unknown) {
  return markup(html ? sanitizeHtml(String(html)) : "");
}
