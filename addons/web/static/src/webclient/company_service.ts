import { cookie } from "@web/core/browser/cookie";
import { router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { user } from "@web/core/user";
import { session, type Company } from "@web/session";

export const companyService = {
  start() {
    const { current_company = 1, allowed_companies: allowed = {} } = session.user_companies ?? {};
    const chosen = (cookie.get("cids") ?? "").split(/[-,]/).map(Number);
    const activeCompanyIds = chosen.every((id) => allowed[id]) ? chosen : [current_company];
    user.updateContext({ allowed_company_ids: activeCompanyIds });
    return {
      allowedCompanies: allowed,
      allowedCompaniesWithAncestors: allowed,
      activeCompanyIds,
      currentCompany: allowed[activeCompanyIds[0]] as Company,
      getCompany: (id: number) => allowed[id],
      /** The first id becomes the current company. The page reloads, since everything shown depends on them. */
      setCompanies(ids: number[]) {
        cookie.set("cids", (ids.length ? ids : activeCompanyIds.slice(0, 1)).join("-"));
        router.replaceState({}, { reload: true });
      },
    };
  },
};

registry.category("services").add("company", companyService);
