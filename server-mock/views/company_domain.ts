/** A relation with `check_company` offers only the records of its own record's company, and those of none. */
import { formatValue } from "../../formats/python";
import type { Field } from "../schema/field";

/** The field of the same record that says which companies count. */
export function companyFieldOf({ check_company, company_dependent, model }: Field): string | undefined {
  if (!check_company || company_dependent) return undefined;
  return model.name === "res.company"
    ? "id"
    : ["company_id", "company_ids"].find((name) => model.fields.has(name));
}

/** The source of a list of those companies' ids. */
function companiesOf(field: Field): string | undefined {
  if (field.company_dependent) return "allowed_company_ids[:1]";
  const name = companyFieldOf(field);
  return name === "company_ids" ? name : name && `([${name}] if ${name} else [])`;
}

/** The field's domain with that condition, as an expression for the client. */
export function withCompanyDomain(field: Field, domain: unknown): unknown {
  const { comodel } = field;
  const companies = field.check_company && companiesOf(field);
  // A model that has its own idea of this is left to refuse a wrong record when it is saved.
  if (!companies || !comodel?.fields.has("company_id") || comodel.methods.has("_check_company_domain"))
    return domain;
  const condition =
    comodel.name === "res.users"
      ? `([('company_ids', 'in', ${companies})] if ${companies} else [])`
      : `[('company_id', 'in', ${companies} + [False])]`;
  return `${condition} + (${typeof domain === "string" ? domain : formatValue(domain)})`;
}
