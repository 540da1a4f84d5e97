/** The two users that every Odoo database starts with. Installs run as the first, who never logs in. */
export const SUPERUSER_ID = 1;
export const ADMIN_ID = 2;
