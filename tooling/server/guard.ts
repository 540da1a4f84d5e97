import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";

const parse = (url: string): URL | undefined => (URL.canParse(url) ? new URL(url) : undefined);

/**
 * Why a request is refused, if it is. Another site can reach a local server through a name that it
 * controls, or by a request from its own pages; an address or `localhost` cannot be such a name.
 */
export function refusalOf({ headers }: IncomingMessage, listeningOn: string): string | undefined {
  const asked = parse(`http://${headers.host ?? ""}`);
  const name = asked?.hostname.replace(/^\[|\]$/g, "") ?? "";
  const isLoopback = (host: string): boolean => /^(127\.[\d.]+|::1|(.*\.)?localhost)$/.test(host);
  const isOurs =
    name === listeningOn.toLowerCase() || isLoopback(name) || (isIP(name) > 0 && !isLoopback(listeningOn));
  if (!isOurs) return "This server does not answer to that host name. Start it with --host NAME to allow it.";
  if (headers.origin !== undefined && parse(headers.origin)?.host !== asked?.host) {
    return "This server does not answer requests from other sites.";
  }
  return undefined;
}
