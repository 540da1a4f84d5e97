// Addons for Odoo 17 import the chatter from this path.
export { Chatter } from "../../chatter/web_portal/chatter";
