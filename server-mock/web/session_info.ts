import { MAX_REQUEST_BYTES } from "../../formats/request_limit";
import type { Values } from "../data";
import { hasGroups } from "../orm/query/access";
import { choicesOf } from "../orm/query/values";
import type { Env } from "../orm/recordset/env";
import type { Recordset } from "../orm/recordset/records";
import { PROFILE } from "../version";
import { addSessionKeys, mockedSessionKeys } from "./session_keys";

export const DATABASE = "tyto";

export const VERSION = { server_version: PROFILE.series, server_version_info: PROFILE.info };

const VIEW_ICONS = new Map([
  ["list", "oi oi-view-list"],
  ["form", "fa fa-address-card"],
  ["graph", "fa fa-area-chart"],
  ["pivot", "oi oi-view-pivot"],
  ["calendar", "fa fa-calendar"],
  ["kanban", "oi oi-view-kanban"],
  ["search", "oi oi-search"],
]);

export function userContext({ db, uid }: Env): Values {
  const partner = db.row("res.partner", db.row("res.users", uid)?.partner_id);
  return { lang: partner?.lang ?? "en_US", tz: partner?.tz ?? false, uid };
}

function viewInfo(env: Env): Values {
  const types = choicesOf(env, env.db.schema.model("ir.ui.view").field("type")).filter(
    ([type]) => type !== "qweb",
  );
  const describe = (type: string, display_name: string) => ({
    display_name,
    icon: VIEW_ICONS.get(type) ?? "fa fa-th-large",
    multi_record: type !== "form",
  });
  return Object.fromEntries(types.map(([type, label]) => [type, describe(String(type), label)]));
}

const byId = (records: Recordset, describe: (record: Recordset) => Values) =>
  Object.fromEntries(records.map((record) => [record.id, describe(record)]));

/** Before any addon has added to it. */
export function plainSessionInfo(env: Env, origin: string): Values {
  const { user, uid } = env;
  const partner = user.get<Recordset>("partner_id");
  const companies = user.get<Recordset>("company_ids");
  const settings = env.model("res.users.settings");
  const own = settings.search([["user_id", "=", uid]]);
  return {
    ...VERSION,
    uid,
    db: DATABASE,
    name: user.name,
    username: user.login,
    is_system: hasGroups(env, "base.group_system"),
    is_admin: hasGroups(env, "base.group_erp_manager"),
    is_public: hasGroups(env, "base.group_public"),
    is_internal_user: hasGroups(env, "base.group_user"),
    user_context: userContext(env),
    user_settings: (own.length ? own : settings.create({ user_id: uid })).call("_res_users_settings_format"),
    partner_id: partner.id,
    partner_display_name: partner.display_name,
    partner_write_date: partner.write_date,
    home_action_id: user.get<Recordset>("action_id").id || false,
    user_companies: {
      current_company: user.get<Recordset>("company_id").id,
      allowed_companies: byId(
        companies,
        (company) =>
          company.call<Values[]>("read", {
            fields: ["name", "sequence", "child_ids", "parent_id"],
            load: false,
          })[0],
      ),
      disallowed_ancestor_companies: {},
    },
    display_switch_company_menu: companies.length > 1,
    currencies: byId(env.model("res.currency").search(), ({ symbol, position, decimal_places }) => ({
      symbol,
      position,
      digits: [69, decimal_places],
    })),
    view_info: viewInfo(env),
    cache_hashes: { translations: "current", load_menus: "current" },
    bundle_params: { lang: userContext(env).lang },
    "web.base.url": origin,
    support_url: "",
    quick_login: false,
    show_effect: true,
    test_mode: false,
    active_ids_limit: 20000,
    max_file_upload_size: MAX_REQUEST_BYTES,
    profile_session: null,
    profile_collectors: null,
    profile_params: null,
  };
}

export function sessionInfo(env: Env, origin: string): Values {
  for (const infoFor of env.db.behaviour.find("sessionInfos", env.db)) {
    const info = infoFor(env);
    if (info) return { ...info, ...mockedSessionKeys(env) };
  }
  return addSessionKeys(env, plainSessionInfo(env, origin));
}
