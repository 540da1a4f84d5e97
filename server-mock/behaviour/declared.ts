/** What the addon's Python gives without being run: constants, single expressions, and routes that only render a page. */
import { evaluate, parseExpression, PythonError, tryPython } from "../../formats/python";
import type { Choice } from "../data";
import { evaluateArgument, fromPython, scopeWith, toPython } from "../orm/recordset/python";
import type { Recordset } from "../orm/recordset/records";
import { unansweredAction } from "../unanswered";
import { declaredRouteAt, renderPage } from "../web/pages";
import type { Source } from "./behaviour";

/** Code of one statement only hands over to a method, which is then what needs a mock. */
function runOneStatement(xmlId: string, records: Recordset, action: Recordset): unknown {
  const { env } = records;
  const code = (action.get<string>("code") || "").replace(/^\s*#.*$/gm, "").trim();
  const [, assignsAction, source] = /^(action\s*=(?!=))?(.*)$/s.exec(code) ?? [];
  const written = env.db.project.operations.find(
    ({ addon, id }) => id === xmlId || `${addon}.${id}` === xmlId,
  );
  const needsMock = () => unansweredAction(xmlId, records, written?.location);
  if (!tryPython(() => parseExpression(source))) throw needsMock();
  const record = records.browse(env.context.active_model === records._name ? env.context.active_id : []);
  const names = { model: toPython(records.browse([])), records: toPython(records), record: toPython(record) };
  try {
    const result = evaluate(source, scopeWith(env, names));
    return assignsAction && fromPython(result);
  } catch (error) {
    throw error instanceof PythonError ? needsMock() : error;
  }
}

export const declaredSource: Source = {
  defaults(field) {
    if (field.code?.default) return [({ env }) => evaluateArgument(env, field, "default")];
    return field.default === undefined || field.default === null ? [] : [() => field.default];
  },

  selections(field) {
    if (field.selection) return [() => field.selection];
    return field.path ? [] : [({ env }) => evaluateArgument(env, field, "selection") as Choice[] | undefined];
  },

  routes(db, path) {
    const template = declaredRouteAt(db, path)?.template;
    return template ? [{ run: (_params, _visit, next) => renderPage(db, template) ?? next() }] : [];
  },

  serverActions: (_, xmlId) => [(records, action) => runOneStatement(xmlId, records, action)],
};
