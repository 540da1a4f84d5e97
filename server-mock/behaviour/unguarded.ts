import { entryOf } from "../maps";
import { Records, type Recordset } from "../orm/recordset/records";

type Body<Rest extends unknown[], Result> = (self: Recordset, ...rest: Rest) => Result;

/** The ORM runs a function once although several fields name it, and so must get the same one each time. */
const wrappers = new WeakMap<object, unknown>();

/**
 * A function of a mock, whose body is refused nothing. What it passes on by `super` is checked as its caller's, and
 * so are the records that it returns.
 */
export function unguarded<Rest extends unknown[], Result>(body: Body<Rest, Result>): Body<Rest, Result> {
  const wrapper: Body<Rest, unknown> = (self, ...rest) => {
    const { env } = self;
    if (!env.mode.isGuarded) return body(self, ...rest);
    const result = body(env.unguarded().browse(self._model, self.ids), ...rest);
    if (!(result instanceof Records) || result.env.mode.isGuarded) return result;
    return result.env.withMode({ isGuarded: true }).browse(result._model, result.ids);
  };
  return entryOf(wrappers, body, () => wrapper) as Body<Rest, Result>;
}
