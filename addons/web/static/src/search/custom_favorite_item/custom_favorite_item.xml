<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CustomFavoriteItem">
    <AccordionItem class="'o_add_favorite'" description.translate="Save current search" t-slot-scope="accordion">
      <t t-set="save" t-value="async () => (await this.saveFavorite()) and accordion.close()"/>
      <div class="d-grid gap-2 px-3 py-2">
        <input type="text" class="o_input form-control" aria-label="Name" t-model="state.description" t-on-keydown="(ev) => ev.key === 'Enter' and save()"/>
        <CheckBox value="state.isDefault" onChange="(checked) => state.isDefault = checked">Default filter</CheckBox>
        <CheckBox value="state.isShared" onChange="(checked) => state.isShared = checked">Shared</CheckBox>
      </div>
      <div class="d-grid px-3 pb-2">
        <button class="o_save_favorite btn btn-primary" t-att-disabled="state.isSaving" t-on-click="() => save()">Save</button>
      </div>
    </AccordionItem>
  </t>
</templates>
