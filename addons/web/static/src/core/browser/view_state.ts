// The `view_state` parameter of a URL holds what the path cannot say. Its text is the format's version,
// a dot, and JSON in URL-safe base 64.

export const VIEW_STATE_KEY = "view_state";

const PREFIX = "1.";

/** Browsers refuse URLs of about four times this length. */
const MAX_LENGTH = 500_000;

/** Stands for a state that does not fit. The tab's own history still has it. */
const TOO_LONG = "too_long";

export function encodeViewState(value: unknown): string {
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const text = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return text.length > MAX_LENGTH ? TOO_LONG : text;
}

/** Undefined when the text is cut short, too long, or of another version. */
export function decodeViewState(text: string): unknown {
  if (!text.startsWith(PREFIX) || text.length > MAX_LENGTH) return undefined;
  try {
    const binary = atob(text.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
    const json = new TextDecoder().decode(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    return JSON.parse(json, (key, value) => (key === "__proto__" ? undefined : value));
  } catch {
    return undefined;
  }
}
