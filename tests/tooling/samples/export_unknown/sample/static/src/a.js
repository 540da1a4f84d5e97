import { useStat } from "@odoo/owl";
useStat({});
