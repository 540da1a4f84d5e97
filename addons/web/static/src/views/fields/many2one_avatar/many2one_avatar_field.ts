import { fieldRegistry } from "../field";
import { many2OneField, Many2OneField } from "../many2one/many2one_field";

export class Many2OneAvatarField extends Many2OneField {
  static template = "web.Many2OneAvatarField";
}

export class KanbanMany2OneAvatarField extends Many2OneAvatarField {
  isAvatarOnly = true;
}

export const many2OneAvatarField = { ...many2OneField, component: Many2OneAvatarField };
export const kanbanMany2OneAvatarField = { ...many2OneField, component: KanbanMany2OneAvatarField };

for (const name of ["many2one_avatar", "many2one_avatar_user"]) {
  fieldRegistry.add(name, many2OneAvatarField).add(`kanban.${name}`, kanbanMany2OneAvatarField);
}
