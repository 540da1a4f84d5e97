// Addons for Odoo 17 import these hooks from this path.
export { CallbackRecorder, useCallbackRecorder, useSetupAction } from "@web/search/action_hook";
