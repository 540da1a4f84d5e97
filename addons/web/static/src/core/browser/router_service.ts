export { routerService, routeToUrl } from "@web/core/versions/services_17";
export { parseHash, parseSearchQuery } from "./route_url";
