export { userService } from "@web/core/versions/services_17";
