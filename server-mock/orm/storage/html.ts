import { Parser } from "htmlparser2";

const wordsOf = (text: string): Set<string> => new Set(text.split(/\s+/));

const DROPPED_WITH_CONTENT = wordsOf("script style iframe object embed noscript title math textarea select");
const KEPT_TAGS = wordsOf(`a abbr address article aside b bdi bdo big blockquote br button caption center cite
  code col colgroup dd del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i img
  ins kbd label li main mark nav ol p pre q s samp section small span strike strong sub summary sup t table tbody
  td tfoot th thead time tr tt u ul var wbr`);
const VOID_TAGS = wordsOf("br col hr img wbr");
const KEPT_ATTRIBUTES =
  wordsOf(`align alt border cellpadding cellspacing class color colspan datetime dir face
  height href id lang name rel role rowspan size span src start style target title type valign width`);
const KEPT_PREFIX = /^(data|aria|t)-[\w-]+$/;
const SAFE_URL = /^(?:https?:|mailto:|tel:|data:image\/|[^:]*(?:[/?#]|$))/i;
const BLOCK = /<(p|div|[ou]l|table|h\d|blockquote|pre|section|hr)\b|$/;

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\u00a0": "&nbsp;" };
const writeText = (text: string): string => text.replace(/[&<>\u00a0]/g, (sign) => ENTITIES[sign]);

function writeAttribute([name, value]: [string, string]): string {
  const isKnown = KEPT_ATTRIBUTES.has(name) || KEPT_PREFIX.test(name);
  const isUrl = name === "href" || name === "src";
  if (!isKnown || (isUrl && !SAFE_URL.test(value.trim()))) return "";
  return ` ${name}="${writeText(value).replaceAll('"', "&quot;")}"`;
}

/**
 * Writes the markup again from known tags and attributes alone, and puts leading bare text in a paragraph.
 * `stripped` names more attributes to leave out.
 */
export function sanitizeHtml(html: string, stripped: string[] = []): string {
  let clean = "";
  /** How many open elements are dropped, or are inside one that is. */
  let hidden = 0;
  /** The parser also closes a tag that the text ends inside, though it never reported it as open. */
  let isInsideTag = false;
  const parser = new Parser(
    {
      onopentagname() {
        isInsideTag = true;
      },
      onopentag(tag, attributes) {
        isInsideTag = false;
        if (hidden || DROPPED_WITH_CONTENT.has(tag)) hidden++;
        else if (KEPT_TAGS.has(tag)) {
          const kept = Object.entries(attributes).filter(([name]) => !stripped.includes(name));
          clean += `<${tag}${kept.map(writeAttribute).join("")}>`;
        }
      },
      ontext(text) {
        if (!hidden) clean += writeText(text);
      },
      onclosetag(tag) {
        if (isInsideTag) isInsideTag = false;
        else if (hidden) hidden--;
        else if (KEPT_TAGS.has(tag) && !VOID_TAGS.has(tag)) clean += `</${tag}>`;
      },
    },
    // Data files are XML, where `<i/>` is an empty element.
    { recognizeSelfClosing: true },
  );
  const source = html.trim();
  parser.end(source);
  if (!clean || source.startsWith("<")) return clean;
  const firstBlock = clean.search(BLOCK);
  return `<p>${clean.slice(0, firstBlock)}</p>${clean.slice(firstBlock)}`;
}
