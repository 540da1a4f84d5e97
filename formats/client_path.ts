/** The addresses at which Odoo 17 and 18 serve the web client. */
export const CLIENT_PATH = /^\/(web\/?|odoo(\/.*)?)?$/;
