import { fieldRegistry } from "../field";
import { Many2ManyTagsField, many2ManyTagsField } from "../many2many_tags/many2many_tags_field";
import type { RelationalRecord } from "../standard_field_props";

export class Many2ManyTagsAvatarField extends Many2ManyTagsField {
  getTagProps(record: RelationalRecord) {
    return { ...super.getTagProps(record), img: `/web/image/${this.relation}/${record.resId}/avatar_128` };
  }
}

export class KanbanMany2ManyTagsAvatarField extends Many2ManyTagsAvatarField {}

export const many2ManyTagsAvatarField = { ...many2ManyTagsField, component: Many2ManyTagsAvatarField };

for (const name of ["many2many_tags_avatar", "many2many_avatar_user"]) {
  fieldRegistry
    .add(name, many2ManyTagsAvatarField)
    .add(`kanban.${name}`, { ...many2ManyTagsAvatarField, component: KanbanMany2ManyTagsAvatarField });
}
