import type { RouteAnswer } from "../behaviour/behaviour";
import type { Database } from "../orm/storage/database";
import { unansweredRoute } from "../unanswered";
import type { Endpoint } from "./endpoint";
import { declaredRouteAt } from "./pages";

/**
 * What answers a path, if anything does. Every JSON-RPC call gets an answer, if only that it needs a mock.
 * `last` are the server's own answers, which come after those of `db.behaviour`.
 */
export function endpointFor(
  db: Database,
  path: string,
  isJsonRpc: boolean,
  last: RouteAnswer[],
): Endpoint | undefined {
  const chain = [...db.behaviour.find("routes", db, path), ...last];
  const declared = declaredRouteAt(db, path);
  if (!chain.length && !declared && !isJsonRpc) return undefined;
  // An addon's own routes may be opened before the client, and so before its automatic login.
  const isOwnPublic = !isJsonRpc || declared?.auth !== "user";
  return {
    isPublic: chain.find((answer) => answer.isPublic !== undefined)?.isPublic ?? isOwnPublic,
    isPlainHttp: chain[0]?.isPlainHttp,
    run(params, visit) {
      const answerFrom = (level: number): unknown => {
        if (level < chain.length) return chain[level].run(params, visit, () => answerFrom(level + 1));
        throw unansweredRoute(declared ?? { path }, params, db.recordings.has(path));
      };
      return answerFrom(0);
    },
  };
}
