import { WebClient } from "@web/webclient/webclient";
import type { Services } from "@web/services";
import { useServerData, type TestConfig } from "../helpers/mock_env";
import { answerMenus } from "../odoo18/menus";
import { getService, mount } from "../support/mount";
import { settle } from "../support/wait";

/** As on Odoo 17, it has no menus but the test's own, and so opens on nothing. */
export function createWebClient(config: TestConfig = {}): Promise<WebClient> {
  answerMenus({ root: { id: "root", name: "root", appID: "root", children: [] } });
  useServerData(config);
  return mount(WebClient);
}

export async function doAction(
  _client: unknown,
  ...args: Parameters<Services["action"]["doAction"]>
): Promise<void> {
  await getService("action").doAction(...args);
  await settle();
}
