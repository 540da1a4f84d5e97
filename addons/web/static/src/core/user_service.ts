export { userService } from "@web/odoo17/services";
