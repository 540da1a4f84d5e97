<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CogMenu">
    <div t-if="cogItems.length" class="o_cp_action_menus">
      <Dropdown>
        <button class="btn btn-link text-700 px-1 py-0" data-hotkey="u" data-tooltip="Actions" aria-label="Actions"><i class="fa fa-cog"/></button>
        <t t-set-slot="content"><t t-call="web.ActionMenus.items"><t t-set="items" t-value="cogItems"/></t></t>
      </Dropdown>
    </div>
  </t>
</templates>
