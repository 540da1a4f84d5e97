<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Many2ManyTagsField">
    <div class="o_field_tags" t-att-class="{ 'o_tags_input o_input': !props.readonly }">
      <TagsList tags="tags"/>
      <div t-if="!props.readonly" class="o_field_many2many_selection" t-on-keydown="onKeydown">
        <Many2XAutocomplete id="props.id" resModel="relation" fieldString="string" context="props.context" isToMany="true" nameCreateField="props.nameCreateField"
                            placeholder="tags.length ? '' : props.placeholder" activeActions="{ create: props.canCreate, createEdit: props.canCreateEdit }"
                            getDomain.bind="getDomain" update.bind="update" quickCreate="props.canQuickCreate ? (name) => this.quickCreate(name) : null"/>
      </div>
    </div>
  </t>
</templates>
