import { pyToJsLocale } from "@web/core/l10n/utils";
import { session } from "@web/session";
import { rpc } from "./network/rpc";
import { Cache } from "./utils/cache";
import type { Values } from "./utils/props";

let extraContext: Values = {};
/** This calls the route by itself, because the ORM service imports this module. */
function call(model: string, method: string, args: unknown[], kwargs?: Values): Promise<boolean> {
  return rpc(`/web/dataset/call_kw/${model}/${method}`, {
    model,
    method,
    args,
    kwargs: { ...kwargs, context: user.context },
  });
}

const answers = new Cache(call);

/** Forgets what was learnt about the user, as a new env must. */
export function resetUser(): void {
  extraContext = {};
  answers.invalidate();
}

export const user = {
  get userId() {
    return session.uid;
  },
  get name() {
    return session.name;
  },
  get login() {
    return session.username;
  },
  get partnerId() {
    return session.partner_id;
  },
  get isAdmin() {
    return session.is_admin;
  },
  get isSystem() {
    return session.is_system;
  },
  get isInternalUser() {
    return session.is_internal_user ?? true;
  },
  get homeActionId() {
    return session.home_action_id;
  },
  get showEffect() {
    return session.show_effect ?? true;
  },
  get writeDate() {
    return session.partner_write_date;
  },
  get db() {
    return { name: session.db };
  },
  get context(): Values {
    return { ...session.user_context, uid: session.uid, ...extraContext };
  },
  /** As the browser spells it: `en-US`. */
  get lang() {
    return pyToJsLocale(String(this.context.lang || "en_US"));
  },
  get tz() {
    return this.context.tz as string | false | undefined;
  },
  get settings(): Values {
    return { ...session.user_settings };
  },
  updateContext(changes: Values): void {
    Object.assign(extraContext, changes);
  },
  removeFromContext(key: string): void {
    delete extraContext[key];
  },
  hasGroup(group: string): Promise<boolean> {
    return session.uid
      ? answers.read("res.users", "has_group", [session.uid, group])
      : Promise.resolve(false);
  },
  checkAccessRight(model: string, operation: string, ids: number | number[] = []): Promise<boolean> {
    return answers.read(model, "has_access", [[ids].flat(), operation]);
  },
  async setUserSettings(key: string, value: unknown): Promise<void> {
    await call("res.users.settings", "set_res_users_settings", [[this.settings.id]], {
      new_settings: { [key]: value },
    });
    session.user_settings = { ...session.user_settings, [key]: value };
  },
};
