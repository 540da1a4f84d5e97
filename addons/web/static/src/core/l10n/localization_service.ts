import { IANAZone, Settings } from "luxon";
import type { Env } from "@web/env";
import { registry } from "../registry";
import { resetUser, user } from "../user";
import { localization } from "./localization";

export const localizationService = {
  start(env: Env) {
    env.signal.addEventListener("abort", resetUser);
    Settings.defaultLocale = user.lang;
    Settings.defaultNumberingSystem = "latn";
    // In a test, the zone is the one that the test chose.
    if (odoo.tyto.mode !== "test") {
      Settings.defaultZone = user.tz && IANAZone.isValidZone(user.tz) ? user.tz : "system";
      Object.assign(document.documentElement, { lang: user.lang, dir: localization.direction });
    }
    return localization;
  },
};

registry.category("services").add("localization", localizationService);
