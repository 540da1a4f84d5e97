import { startWebClient } from "./start";
import { WebClient } from "./webclient/webclient";

if (odoo.tyto.mode !== "test") {
  void odoo.tyto.ready.then(() => startWebClient(WebClient));
}
