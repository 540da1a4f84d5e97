import type { Session } from "./endpoint";

const MAX_SESSIONS = 1000;

/** Browsers share cookies between ports, so the client's own login is named after its port. */
export const pageCookie = (request: Request): string => `tyto_session_${new URL(request.url).port}`;

export function cookieOf(request: Request, name: string): string | undefined {
  const cookies = (request.headers.get("Cookie") ?? "").split(";").map((cookie) => cookie.trim());
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
}

export class Sessions {
  private readonly byToken = new Map<string, Session>();

  find(request: Request): Session | undefined {
    const tokens = [
      cookieOf(request, pageCookie(request)),
      cookieOf(request, "session_id"),
      request.headers.get("X-Openerp-Session-Id"),
    ];
    return tokens.map((token) => this.byToken.get(token ?? "")).find(Boolean);
  }

  /** Gives the `Set-Cookie` header that names the session. */
  keep(session: Session, name: string): string {
    if (this.byToken.size >= MAX_SESSIONS) this.byToken.delete(this.byToken.keys().next().value as string);
    const token = crypto.randomUUID();
    this.byToken.set(token, session);
    return `${name}=${token}; Path=/; HttpOnly; SameSite=Lax`;
  }
}
