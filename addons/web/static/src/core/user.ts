import { session } from "@web/session";
import { rpc } from "./network/rpc";
import type { Values } from "./utils/props";

let extraContext: Values = {};
const answers = new Map<string, Promise<boolean>>();

function ask(model: string, method: string, args: unknown[]): Promise<boolean> {
  const key = JSON.stringify([model, method, args]);
  if (!answers.has(key)) {
    const params = { model, method, args, kwargs: { context: user.context } };
    const answer = rpc<boolean>(`/web/dataset/call_kw/${model}/${method}`, params);
    answer.catch(() => answers.delete(key));
    answers.set(key, answer);
  }
  return answers.get(key)!;
}

/** Forgets what was learnt about the user, as a new env must. */
export function resetUser(): void {
  extraContext = {};
  answers.clear();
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
    return String(this.context.lang || "en_US")
      .replace(/@.*/, "")
      .replace("_", "-");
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
    return session.uid ? ask("res.users", "has_group", [session.uid, group]) : Promise.resolve(false);
  },
  checkAccessRight(model: string, operation: string, ids: number | number[] = []): Promise<boolean> {
    return ask(model, "has_access", [[ids].flat(), operation]);
  },
  async setUserSettings(key: string, value: unknown): Promise<void> {
    const [model, method] = ["res.users.settings", "set_res_users_settings"];
    const kwargs = { new_settings: { [key]: value }, context: this.context };
    await rpc(`/web/dataset/call_kw/${model}/${method}`, {
      model,
      method,
      args: [[this.settings.id]],
      kwargs,
    });
    session.user_settings = { ...session.user_settings, [key]: value };
  },
};
