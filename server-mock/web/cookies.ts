import type { Session } from "./endpoint";

const MAX_SESSIONS = 1000;

/** Browsers share cookies between ports, so the client's own login is named after its port. */
export const pageCookie = (request: Request): string => `tyto_session_${new URL(request.url).port}`;

export function cookiesOf(request: Request): [name: string, value: string][] {
  const cookies = (request.headers.get("Cookie") ?? "").matchAll(/([^=;\s]+)=([^;]*)/g);
  return Array.from(cookies, ([, name, value]) => [name, value.trim()]);
}

export const cookieOf = (request: Request, name: string): string | undefined =>
  cookiesOf(request).find(([known]) => known === name)?.[1];

export type SessionList = [token: string, session: Session][];

export class Sessions {
  private readonly byToken: Map<string, Session>;

  constructor(earlier: SessionList = []) {
    this.byToken = new Map(earlier);
  }

  list(): SessionList {
    return [...this.byToken];
  }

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
