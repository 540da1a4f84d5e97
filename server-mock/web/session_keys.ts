import { evaluate, type Expression } from "../../formats/python";
import type { Values } from "../data";
import type { Env } from "../orm/recordset/env";
import { fromPython, scopeWith, toPython } from "../orm/recordset/python";
import type { Database } from "../orm/storage/database";

const sessionSteps = (db: Database) =>
  db.project.models.flatMap(({ name, methods }) =>
    name === "ir.http" && methods.session_info?.steps ? [methods.session_info.steps] : [],
  );

export const hasSessionCode = (db: Database): boolean => sessionSteps(db).length > 0;

export function mockedSessionKeys(env: Env): Values {
  const given = env.db.behaviour.find("sessionKeys", env.db).toReversed();
  return Object.assign({}, ...given.map((keysFor) => keysFor(env)));
}

/** Adds what can be read of the addons' `session_info`, then what mocks do. A key that neither gives is reported. */
export function addSessionKeys(env: Env, info: Values): Values {
  const mocked = mockedSessionKeys(env);
  for (const steps of sessionSteps(env.db)) {
    const self = toPython(env.model("ir.http"));
    const scope = scopeWith(env, { self });
    scope.request = { env: scope.env, context: env.context, uid: env.uid, session: { uid: env.uid } };
    const attempt = (value: Expression): unknown => {
      try {
        return evaluate(value, scope);
      } catch {
        return undefined;
      }
    };
    for (const step of steps) {
      if ("variable" in step) {
        const value = step.value ? attempt(step.value) : info;
        // Reading a variable that could not be worked out must fail too, and `user` may hide a getter.
        const get = () => (value === undefined ? evaluate("unknown") : value);
        Object.defineProperty(scope, step.variable, { get, configurable: true });
        continue;
      }
      const { key, location } = step;
      const value = key in mocked ? mocked[key] : attempt(step.value);
      if (value !== undefined) info[key] = key in mocked ? value : fromPython(value);
      else if (!(key in info)) env.db.notify({ code: "session_key_unmocked", location, details: [key] });
    }
  }
  return Object.assign(info, mocked);
}
