<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.PreferencesDialog">
    <Dialog size="'sm'" title.translate="Preferences">
      <label class="form-label" for="preferences_lang">Language</label>
      <select id="preferences_lang" class="form-select mb-3" t-model="values.lang">
        <option t-foreach="languages" t-as="language" t-key="language.code" t-att-value="language.code" t-esc="language.name"/>
      </select>
      <label class="form-label" for="preferences_tz">Time zone</label>
      <select id="preferences_tz" class="form-select" t-model="values.tz">
        <option t-foreach="zones" t-as="zone" t-key="zone" t-att-value="zone" t-esc="zone"/>
      </select>
      <t t-set-slot="footer">
        <button class="btn btn-primary" t-on-click="save">Save</button>
        <button class="btn btn-secondary" t-on-click="() => props.close()">Cancel</button>
      </t>
    </Dialog>
  </t>
</templates>
