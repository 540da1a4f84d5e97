import type { Values } from "../data";
import type { Database } from "../orm/storage/database";
import { unansweredRoute } from "../unanswered";
import { actionEndpoints } from "./actions";
import { binaryEndpoints } from "./binary";
import { datasetEndpoints } from "./dataset";
import { findRoute, type Endpoint, type Endpoints } from "./endpoint";
import { renderPage } from "./pages";
import { sessionEndpoints } from "./session";

const ENDPOINTS: Endpoints = {
  ...datasetEndpoints,
  ...actionEndpoints,
  ...sessionEndpoints,
  ...binaryEndpoints,
};

/** What answers a path: mocks, the latest first, then recordings, then what is built in. Every JSON-RPC call gets an answer. */
export function endpointFor(
  db: Database,
  path: string,
  isJsonRpc: boolean,
  extra: Endpoints,
): Endpoint | undefined {
  const mocks = findRoute(
    db.mocks.flatMap(({ mock }) => Object.entries(mock.routes ?? {})),
    path,
  ).reverse();
  const [builtin] = findRoute(Object.entries({ ...ENDPOINTS, ...extra }), path);
  const declared = findRoute(
    db.project.routes.map((route) => [route.path, route] as [string, typeof route]),
    path,
  ).at(-1)?.route;
  if (!mocks.length && !builtin && !declared && !isJsonRpc) return undefined;
  const run: Endpoint["run"] = (params, visit) => {
    const answer = (level: number): unknown => {
      const mock = mocks[level];
      if (mock)
        return mock.route({ ...params, ...mock.values }, { ...visit, super: () => answer(level + 1) });
      const recorded = db.recordings.find(path, params as Values);
      if (recorded) return recorded();
      if (builtin) return builtin.route.run({ ...params, ...builtin.values }, visit);
      const page = declared?.template && renderPage(db, declared.template);
      if (page) return page;
      throw unansweredRoute(declared ?? { path }, params, db.recordings.has(path));
    };
    return answer(0);
  };
  // An addon's own routes may be opened before the client, and so before its automatic login.
  return {
    isPublic: builtin ? builtin.route.isPublic : !isJsonRpc || declared?.auth !== "user",
    run,
  };
}
