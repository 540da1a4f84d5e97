const DROPPED_WITH_CONTENT = new Set([
  "script",
  "style",
  "iframe",
  "object",
  "embed",
  "noscript",
  "title",
  "math",
]);
const KEPT_TAGS =
  /^(a|abbr|article|aside|b|blockquote|br|button|caption|center|cite|code|col|colgroup|d[dlt]|del|details|div|em|figcaption|figure|font|footer|h[1-6r]|header|i|img|ins|kbd|label|li|main|mark|nav|[ou]l|p|pre|q|s|section|small|span|strike|strong|su[bp]|summary|t[dhr]?|table|tbody|tfoot|thead|time|u)$/;
const KEPT_ATTRIBUTES =
  /^(alt|class|color|colspan|dir|face|height|href|id|lang|name|rel|role|rowspan|size|src|style|target|title|type|v?align|width|border|(data|aria|t)-[\w-]+)$/;
const TOKEN = /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)((?:"[^"<]*"|'[^'<]*'|[^<>"'])*)>|[^<]+|</gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const SAFE_URL = /^(?:https?:|mailto:|tel:|data:image\/|[^:&]*(?:[/?#]|$))/i;

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function keptAttributes(source: string): string {
  const kept = [...source.matchAll(ATTRIBUTE)].map(([, written, ...quoted]) => {
    const [name, value] = [written.toLowerCase(), quoted.find((part) => part !== undefined) ?? ""];
    const isSafe = KEPT_ATTRIBUTES.test(name) && (!/^(href|src)$/.test(name) || SAFE_URL.test(value));
    return isSafe ? ` ${name}="${value.replaceAll('"', "&quot;")}"` : "";
  });
  return kept.join("");
}

/** Writes the markup again from known tags and attributes alone, and puts bare text in a paragraph. */
export function sanitizeHtml(html: string): string {
  let clean = "";
  let dropping: string | undefined;
  for (const [token, closing, written, attributes] of html.trim().matchAll(TOKEN)) {
    const tag = written?.toLowerCase();
    if (dropping) dropping = closing && tag === dropping ? undefined : dropping;
    else if (!tag) clean += token === "<" ? "&lt;" : token.startsWith("<!--") ? "" : token;
    else if (DROPPED_WITH_CONTENT.has(tag)) dropping = closing || tag === "embed" ? undefined : tag;
    else if (KEPT_TAGS.test(tag)) {
      clean += closing ? `</${tag}>` : `<${tag}${keptAttributes(attributes)}>`;
      if (attributes.endsWith("/") && !/^(br|hr|img|col)$/.test(tag)) clean += `</${tag}>`;
    }
  }
  return !clean || clean.startsWith("<") || /<(p|div|[ou]l|table|h\d)\b/.test(clean)
    ? clean
    : `<p>${clean}</p>`;
}
