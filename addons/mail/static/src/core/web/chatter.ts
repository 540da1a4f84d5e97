// Odoo 17's path.
export { Chatter } from "../../chatter/web_portal/chatter";
