import { asOperation } from "../../methods/access";
import { refusalOf } from "../../orm/query/guard";
import { demandsOn, domainOf } from "../../orm/query/rules";
import type { Requests } from ".";
import { asRecords } from "./narrow";

export const securityRequests: Requests = {
  refusal(_, given, operation) {
    const records = asRecords(given);
    records.env.refresh(records._model);
    return refusalOf(records, asOperation(operation));
  },

  forget_rules: ({ scene: { db } }) => db.demands.clear(),

  rule_domain(_, records, operation) {
    const { env, _model: model } = asRecords(records);
    return domainOf(demandsOn(env, model, asOperation(operation)));
  },
};
