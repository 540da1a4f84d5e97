import { useEffect } from "@odoo/owl";
useEffect(() => {}, []);
