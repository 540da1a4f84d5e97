import { own } from "../../formats/python/values";
import { findRoute } from "../../formats/route_pattern";
import type { Values } from "../data";
import { wrongCall } from "../errors";
import { builtins } from "../methods";
import type { Recordset } from "../orm/recordset/records";
import { actionEndpoints } from "../web/actions";
import { binaryEndpoints } from "../web/binary";
import { datasetEndpoints } from "../web/dataset";
import { sessionEndpoints } from "../web/session";
import { parametersOf, type Builtin, type Source } from "./behaviour";

const ENDPOINTS = [datasetEndpoints, actionEndpoints, sessionEndpoints, binaryEndpoints].flatMap(
  (endpoints) => Object.entries(endpoints),
);

function checkArguments(self: Recordset, name: string, builtin: Builtin, params: Values): void {
  const names = parametersOf(builtin);
  // The addon's own override may take arguments that Odoo's method does not.
  const isOpen = builtin.takesOthers || self._model.methods.has(name);
  const extra = isOpen ? undefined : Object.keys(params).find((key) => !names.includes(key));
  if (extra)
    throw wrongCall(`${name}() takes no argument ${extra}. It takes: ${names.join(", ") || "none"}.`);
  const missing = builtin.required?.find((key) => params[key] === undefined);
  if (missing) throw wrongCall(`${name}() needs the argument ${missing}.`);
}

export const builtinSource: Source = {
  methods(_, name) {
    const builtin = own(builtins, name);
    if (!builtin) return [];
    return [
      (self, { params }) => {
        checkArguments(self, name, builtin, params);
        if (!builtin.onModel) self.env.refresh(self._model);
        return builtin.run(self, params);
      },
    ];
  },

  routes: (_, path) =>
    findRoute(ENDPOINTS, path)
      .slice(0, 1)
      .map(({ route, values }) => ({
        isPublic: route.isPublic ?? false,
        run: (params, visit) => route.run({ ...params, ...values }, visit),
      })),
};
