import { xml } from "@odoo/owl";
import { fieldRegistry } from "../field";
import { Many2OneField, many2OneField } from "../many2one/many2one_field";

export class Many2OneAvatarField extends Many2OneField {
  static template = xml`
    <div class="d-flex align-items-center gap-1">
      <img t-if="value" class="o_avatar o_m2o_avatar" t-attf-src="/web/image/{{ relation }}/{{ resId }}/avatar_128" t-att-alt="displayName"/>
      <div t-if="!isAvatarOnly" class="flex-grow-1 min-w-0"><t t-call="web.Many2OneField"/></div>
    </div>`;
}

export class KanbanMany2OneAvatarField extends Many2OneAvatarField {
  isAvatarOnly = true;
}

export const many2OneAvatarField = { ...many2OneField, component: Many2OneAvatarField };
export const kanbanMany2OneAvatarField = { ...many2OneField, component: KanbanMany2OneAvatarField };

for (const name of ["many2one_avatar", "many2one_avatar_user"]) {
  fieldRegistry.add(name, many2OneAvatarField).add(`kanban.${name}`, kanbanMany2OneAvatarField);
}
