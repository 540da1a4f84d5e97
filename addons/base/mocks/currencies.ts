import { defineMock, type Recordset } from "tyto-web/mock";

/** The latest rate up to that day, or else the earliest. A currency with no rates has its own `rate`. */
function rateOn(currency: Recordset, company: Recordset, date: unknown): number {
  const rates = currency.env.model("res.currency.rate").search(
    [
      ["currency_id", "=", currency.id],
      ["company_id", "in", [company.id, false]],
    ],
    { order: "name desc, company_id" },
  );
  const known = rates.filtered((rate) => rate.get<string>("name") <= String(date));
  return (
    (known.at(0).get<number>("rate") || rates.at(-1).get<number>("rate") || currency.get<number>("rate")) ?? 1
  );
}

export default defineMock({
  models: {
    "res.currency": {
      compute: {
        decimal_places: {
          depends: ["rounding"],
          get: (currency) => Math.max(0, Math.ceil(-Math.log10(currency.get<number>("rounding") || 1))),
        },
      },
      methods: {
        _get_conversion_rate({ env }, { params }) {
          const company = (params.company || env.company) as Recordset;
          const date = params.date || env.today;
          const [from, to] = [params.from_currency, params.to_currency] as Recordset[];
          return from.id === to.id ? 1 : rateOn(to, company, date) / rateOn(from, company, date);
        },
      },
    },
    "decimal.precision": {
      methods: {
        precision_get(self, { params }) {
          const found = self.search([["name", "=", params.application]], { limit: 1 });
          return found.length ? found.digits : 2;
        },
      },
    },
  },
});
