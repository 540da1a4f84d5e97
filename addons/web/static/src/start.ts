import { whenReady } from "@odoo/owl";
import type { AnyComponent } from "./core/utils/props";
import { mountComponent } from "./env";
import { session } from "./session";

export async function startWebClient(Root: AnyComponent): Promise<void> {
  odoo.info = {
    db: session.db,
    server_version: session.server_version,
    server_version_info: session.server_version_info,
    isEnterprise: false,
  };
  await whenReady();
  document.body.classList.add("o_web_client");
  document.body.classList.toggle("o_debug", Boolean(odoo.debug));
  odoo.__WOWL_DEBUG__ = { root: await mountComponent(Root, document.body, { name: "Tyto" }) };
  odoo.isReady = true;
}
