// Odoo 17's path.
export { CallbackRecorder, useCallbackRecorder, useSetupAction } from "@web/search/action_hook";
