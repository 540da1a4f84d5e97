import { asText } from "../../narrow";
import { Env } from "../../orm/recordset/env";
import { SUPERUSER_ID } from "../../orm/storage/known_ids";
import { SqlError } from "../../sql/protocol";
import type { Requests } from ".";

export const sqlRequests: Requests = {
  /** Null where there is no PostgreSQL. */
  sql({ sql, scene: { db, mode } }, text, input) {
    if (!sql) return null;
    const env = new Env(db, SUPERUSER_ID, {}, { ...mode, draft: undefined });
    try {
      const { columns, rows, tags, copied } = sql.execute(env, asText(text), asText(input));
      return { columns, rows, tag: tags.at(-1) ?? "", copied };
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      return { error: error.message, report: error.report, gap: error.gap };
    }
  },

  /** The savepoint at which the outermost call of Python began. */
  first_mark: (python) => python.firstMark,
};
