export { routerService, routeToUrl } from "@web/odoo17/services";
export { parseHash, parseSearchQuery } from "./route_url";
