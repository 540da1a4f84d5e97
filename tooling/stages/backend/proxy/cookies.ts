/**
 * Browsers share cookies between the ports of a host, so a request brings those of every local server.
 * Odoo's `session_id` is therefore kept under a name of this server's own, and an Odoo on another machine is
 * sent no cookie that was not meant for it.
 */
import { cookieOf, cookiesOf } from "../../../../server-mock/web/cookies";

const SESSION = "session_id";

/** What Odoo's own client sets. */
const CLIENT_COOKIES = ["cids", "frontend_lang", "tz", "color_scheme"];

/** Other programs know nothing of our name for the session, and share cookies with nobody. */
const isFromBrowser = ({ headers }: Request): boolean =>
  headers.has("Sec-Fetch-Site") || (headers.get("User-Agent") ?? "").startsWith("Mozilla/");

const ownName = (request: Request): string => `tyto_backend_${new URL(request.url).port}`;

export class BackendCookies {
  private readonly meantForOdoo = new Set(CLIENT_COOKIES);
  private readonly isLocal: boolean;

  constructor(backend: URL) {
    this.isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(backend.hostname);
  }

  /** The `Cookie` header for Odoo. */
  toSend(request: Request): string {
    const session =
      cookieOf(request, ownName(request)) ??
      (isFromBrowser(request) ? undefined : cookieOf(request, SESSION));
    const others = cookiesOf(request).filter(([name]) =>
      this.isLocal ? name !== SESSION && !name.startsWith("tyto_") : this.meantForOdoo.has(name),
    );
    const cookies = session ? [[SESSION, session], ...others] : others;
    return cookies.map((cookie) => cookie.join("=")).join("; ");
  }

  /** The `Set-Cookie` headers for whoever asked. */
  toReturn(request: Request, response: Response): [string, string][] {
    const cookies = response.headers.getSetCookie().flatMap((cookie) => {
      const [, name = "", value] = /^([^=]*)=([^;]*)/.exec(cookie) ?? [];
      if (name === SESSION) {
        const names = isFromBrowser(request) ? [ownName(request)] : [SESSION, ownName(request)];
        return names.map((known) => `${known}=${value}; Path=/; HttpOnly; SameSite=Lax`);
      }
      this.meantForOdoo.add(name);
      // These two name Odoo's own host and its HTTPS, for which the browser would drop the cookie here.
      return cookie.replace(/;\s*(Domain=[^;]*|Secure)(?=;|$)/gi, "");
    });
    return cookies.map((cookie) => ["Set-Cookie", cookie]);
  }
}
