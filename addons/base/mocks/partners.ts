import { defineMock, escapeHtml, type Choice, type Env, type Recordset } from "tyto-web/mock";
import { withoutLoop } from "./_hierarchy";

const INKS = ["#2a7f78", "#9c4f96", "#b5562f", "#3d63b8", "#6a7a24", "#a83a55", "#5c677d"];

/** Initials on a colour that the name picks. */
function avatar(name: string): string {
  const initials =
    name
      .match(/(?<!\S)\p{L}/gu)
      ?.slice(0, 2)
      .join("") ?? "";
  const ink = INKS[[...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % INKS.length];
  // `btoa` takes only single bytes, so any letter outside ASCII is written as an entity.
  const text = escapeHtml(initials.toUpperCase()).replace(
    /[^ -~]/gu,
    (letter) => `&#${letter.codePointAt(0)};`,
  );
  return btoa(
    `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 128 128"><path fill="${ink}" d="M0 0h128v128H0z"/>` +
      `<text x="64" y="82" fill="#fff" font-family="sans-serif" font-size="52" text-anchor="middle">${text}</text></svg>`,
  );
}

/** A zone's present distance from UTC, such as `+0900`. */
function offsetOf(timeZone: string): string {
  const text = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }).format();
  return text.split("GMT")[1].replace(":", "") || "+0000";
}

const employerOf = (partner: Recordset) =>
  partner.is_company ? partner.browse([]) : partner.get<Recordset>("parent_id");

const completeName = {
  depends: ["name", "is_company", "parent_id.name"],
  get: (partner: Recordset) => [employerOf(partner).name, partner.name].filter(Boolean).join(", "),
};

const ADDRESS = ["street", "street2", "city", "state_id", "zip", "country_id"];

function addressOf(partner: Recordset): string {
  const town = [partner.city, partner.get<Recordset>("state_id").code, partner.zip].filter(Boolean).join(" ");
  return [partner.street, partner.street2, town, partner.get<Recordset>("country_id").name]
    .filter(Boolean)
    .join("\n");
}

const languages = ({ env }: Recordset) =>
  env
    .model("res.lang")
    .search()
    .map(({ code, name }) => [code, name] as Choice);

function addLanguage(env: Env, code: string): void {
  const known = env.model("res.lang").withContext({ active_test: false }).search().mapped<string[]>("code");
  const isPlainCode = /^[a-z]{2,3}(_[A-Z]{2})?$/.test(code);
  if (!isPlainCode || known.some((other) => other === code || other.startsWith(`${code}_`))) return;
  const name = new Intl.DisplayNames("en", { type: "language" }).of(code.replace("_", "-"));
  env.model("res.lang").create({ code, name, direction: /^(ar|he|fa|ur)/.test(code) ? "rtl" : "ltr" });
}

export default defineMock({
  models: {
    "avatar.mixin": {
      compute: {
        avatar_1920: {
          depends: ["image_1920"],
          get: (record) => record.image_1920 || avatar(String(record.display_name || "")),
        },
      },
    },
    "res.lang": {
      methods: {
        get_installed: languages,
        _activate_lang(self, { params }) {
          addLanguage(self.env, String(params.code));
          const language = self.withContext({ active_test: false }).call<Recordset>("_lang_get", params);
          language.active = true;
          return language;
        },
        _lang_get: (self, { params }) => self.search([["code", "=", params.code]], { limit: 1 }),
      },
    },
    "res.partner.category": { constraints: { parent_id: withoutLoop("A tag cannot be inside itself.") } },
    "res.partner": {
      constraints: {
        parent_id: withoutLoop("A contact cannot be its own company, directly or through others."),
      },
      selections: {
        lang: languages,
        tz: () =>
          ["UTC", ...Intl.supportedValuesOf("timeZone").filter((zone) => zone !== "UTC")].map((zone) => [
            zone,
            zone,
          ]),
      },
      compute: {
        complete_name: completeName,
        display_name: completeName,
        contact_address: { depends: ADDRESS, get: addressOf },
        email_formatted: {
          depends: ["name", "email"],
          get: ({ name, email }) => email && `"${String(name || "").replaceAll('"', '\\"')}" <${email}>`,
        },
        partner_share: {
          depends: ["user_ids.share"],
          get: (partner) => partner.mapped("user_ids.share").every(Boolean),
        },
        tz_offset: { depends: ["tz"], get: ({ tz }) => offsetOf(String(tz || "UTC")) },
        commercial_partner_id: {
          depends: ["is_company", "parent_id"],
          get: (partner) => employerOf(partner).id || partner.id,
        },
        company_type: {
          depends: ["is_company"],
          get: (partner) => (partner.is_company ? "company" : "person"),
          set: (partner, type) => partner.write({ is_company: type === "company" }),
        },
      },
      methods: {
        address_get(partner, { params }) {
          const types = ["contact", ...((params.adr_pref ?? []) as string[])];
          const children = partner.get<Recordset>("child_ids");
          const ofType = (type: string) =>
            partner.type !== type && children.filtered((child) => child.type === type).at(0).id;
          return Object.fromEntries(types.map((type) => [type, ofType(type) || partner.id || false]));
        },
      },
      onchange: {
        company_type: (partner) => partner.write({ is_company: partner.company_type === "company" }),
      },
    },
  },
  setup(env) {
    // Every language that an addon is translated into can be chosen.
    for (const code of new Set(env.db.project.translations.map(({ lang }) => lang))) addLanguage(env, code);
    const invented = env.model("ir.model.data").search([
      ["module", "=", "base"],
      ["model", "=", "res.partner"],
    ]);
    for (const partner of env.model("res.partner").browse(invented.mapped("res_id"))) {
      partner.image_1920 ||= avatar(String(partner.name));
    }
  },
});
