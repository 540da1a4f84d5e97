import { ConnectionLostError } from "@web/core/network/rpc";
import type { Values } from "@web/core/utils/props";
import type { Env } from "@web/env";
import { findCreated, lastCreatedId, noteCreated, type Creation } from "./sent_values";

/** The quick creates that got no answer, by model and name. */
const unanswered = new WeakMap<object, Map<string, Creation>>();

/** `name_create`, which makes no second record when it is tried again after a lost answer. */
export async function createByName(
  env: Env,
  resModel: string,
  name: string,
  context?: Values,
): Promise<[number, string]> {
  const inDoubt = unanswered.get(env.bus) ?? new Map<string, Creation>();
  unanswered.set(env.bus, inDoubt);
  const key = `${resModel} ${name}`;
  const earlier = inDoubt.get(key);
  const found = earlier && (await findCreated(env, earlier, { display_name: { type: "char" } }));
  inDoubt.delete(key);
  let created: [number, string];
  if (typeof found === "number") {
    created = [found, name];
  } else {
    const afterId = lastCreatedId(env, resModel);
    const creation = { resModel, values: { display_name: name }, sentAt: Date.now(), afterId };
    try {
      created = await env.services.orm.call(resModel, "name_create", [name], { context });
    } catch (error) {
      if (error instanceof ConnectionLostError) inDoubt.set(key, creation);
      throw error;
    }
  }
  noteCreated(env, resModel, created[0]);
  return created;
}
