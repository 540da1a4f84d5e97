<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ListRenderer">
    <div class="o_list_renderer o_renderer" t-ref="root">
      <table t-ref="table" class="o_list_table table" t-att-class="isGrouped ? 'o_list_table_grouped' : 'o_list_table_ungrouped'">
        <thead>
          <tr>
            <th t-if="hasSelectors" class="o_list_record_selector">
              <Isolated value="props.list" t-slot-scope="own">
                <t t-set="ticked" t-value="own.value.selection.length"/>
                <CheckBox value="own.value.isDomainSelected or (ticked > 0 and ticked === own.value.records.length)" ariaLabel.translate="Select all" onChange.bind="toggleSelection"/>
              </Isolated>
            </th>
            <t t-foreach="columns" t-as="column" t-key="column.id">
              <th t-if="column.type === 'field'" t-att-data-name="column.name" t-att-class="getColumnClass(column)" t-att-aria-sort="sortOf(column)"
                  t-att-style="column.attrs.width and 'min-width: ' + column.attrs.width" t-att-aria-label="column.hasLabel ? undefined : column.label" t-on-click="() => this.onClickSortColumn(column)">
                <t t-if="column.hasLabel">
                  <button class="o_list_column_title" t-att-data-tooltip="column.help" t-att-tabindex="isSortable(column) ? 0 : -1">
                    <span class="text-truncate" t-esc="column.label"/>
                    <i t-if="isSortable(column)" class="o_list_sortable_caret fa" t-att-class="sortOf(column) === 'descending' ? 'fa-angle-down' : 'fa-angle-up'" aria-hidden="true"/>
                  </button>
                  <span class="o_resize" t-on-pointerdown.stop="onStartResize" t-on-mousedown.prevent="" t-on-click.stop=""/>
                </t>
              </th>
              <th t-else="" class="o_list_button" aria-label="Actions"/>
            </t>
            <th t-if="hasActionsColumn" class="o_list_actions_header" aria-label="Options">
              <div t-if="displayOptionalFields" class="o_optional_columns_dropdown">
                <Dropdown position="'bottom-end'">
                  <button class="o_optional_columns_dropdown_toggle o-no-caret btn p-0" aria-label="Choose columns"><i class="fa fa-sliders" aria-hidden="true"/></button>
                  <t t-set-slot="content">
                    <DropdownItem t-foreach="optionalColumns" t-as="column" t-key="column.id" closingMode="'none'" onSelected="() => this.toggleOptionalField(column.name)">
                      <CheckBox name="column.name" value="optionalActiveFields[column.name]" onChange="() => this.toggleOptionalField(column.name)"><t t-esc="column.label"/></CheckBox>
                    </DropdownItem>
                  </t>
                </Dropdown>
              </div>
            </th>
          </tr>
        </thead>
        <tbody t-on-click="onBodyClick" t-on-keydown="onKeydown">
          <t t-call="{{ constructor.rowsTemplate }}"><t t-set="list" t-value="props.list"/><t t-set="level" t-value="0"/></t>
        </tbody>
        <Isolated value="props.list" t-slot-scope="own">
          <t t-set="aggregates" t-value="aggregatesOf(own.value)"/>
          <tfoot t-if="Object.keys(aggregates).length" class="o_list_footer">
            <tr>
              <td t-if="hasSelectors"/>
              <td t-foreach="columns" t-as="column" t-key="column.id" t-att-class="{ o_list_number: aggregates[column.id] }">
                <span t-if="aggregates[column.id]" t-att-data-tooltip="aggregates[column.id].help" t-esc="aggregates[column.id].text"/>
              </td>
              <td t-if="hasActionsColumn"/>
            </tr>
          </tfoot>
        </Isolated>
      </table>
      <t t-if="!isX2Many and !props.list.count" t-call="web.ActionHelper"><t t-set="noContentHelp" t-value="props.noContentHelp"/></t>
    </div>
  </t>

  <t t-name="web.ListRenderer.Rows">
    <t t-if="!list.isGrouped">
      <Isolated t-foreach="list.records" t-as="row" t-key="row.id" value="row" t-slot-scope="own">
        <t t-call="{{ constructor.recordRowTemplate }}"><t t-set="record" t-value="own.value"/><t t-set="record_index" t-value="row_index"/></t>
      </Isolated>
      <tr t-if="isX2Many and canCreate">
        <td class="o_field_x2many_list_row_add" t-att-colspan="nbCols">
          <t t-foreach="creates" t-as="create" t-key="create_index">
            <a href="#" role="button" class="me-3" t-on-click.stop.prevent="() => this.add({ context: create.context })"><t t-if="create.string" t-esc="create.string"/><t t-else="">Add a line</t></a>
          </t>
        </td>
      </tr>
      <tr t-foreach="getEmptyRowIds" t-as="blank" t-key="blank" class="o_list_blank_row" aria-hidden="true"><td t-att-colspan="nbCols"/></tr>
    </t>
    <t t-else="">
      <t t-foreach="list.groups" t-as="group" t-key="group.id">
        <t t-call="{{ constructor.groupRowTemplate }}"/>
        <t t-if="!group.isFolded">
          <t t-call="{{ constructor.rowsTemplate }}"><t t-set="list" t-value="group.list"/><t t-set="level" t-value="level + 1"/></t>
          <tr t-if="canCreate and !group.list.isGrouped">
            <td t-if="hasSelectors"/>
            <td class="o_group_field_row_add" t-att-colspan="nbCols - hasSelectors"><a href="#" role="button" t-on-click.stop.prevent="() => this.add({ group })">Add a line</a></td>
          </tr>
        </t>
      </t>
    </t>
  </t>

  <t t-name="web.ListRenderer.GroupRow">
    <t t-set="totals" t-value="totalColumnsOf(group)"/>
    <tr class="o_group_header" t-att-class="{ o_group_has_content: group.count, o_group_open: !group.isFolded }" t-att-tabindex="group_first and !level ? 0 : -1" t-on-click="(ev) => this.onGroupHeaderClicked(ev, group)">
      <th class="o_group_name" scope="rowgroup" t-att-colspan="nbCols - totals.length - hasActionsColumn">
        <div class="d-flex align-items-center" t-attf-style="padding-left: {{ level * 1.25 }}rem">
          <span class="o_group_caret fa fa-fw me-1" t-att-class="group.isFolded ? 'fa-caret-right' : 'fa-caret-down'" aria-hidden="true"/>
          <t t-esc="group.displayName + ' (' + group.count + ')'"/>
          <div t-if="groupButtonsOf(group).length" class="o_group_buttons ms-2">
            <t t-call="web.ListRenderer.Buttons"><t t-set="buttons" t-value="groupButtonsOf(group)"/><t t-set="record" t-value="group.record"/></t>
          </div>
          <div t-if="!group.isFolded and group.list.count > group.list.limit" class="ms-auto" t-on-click.stop="">
            <Pager offset="group.list.offset" limit="group.list.limit" total="group.list.count" withAccessKey="false" onUpdate="(range) => this.onGroupPagerUpdate(group, range)"/>
          </div>
        </div>
      </th>
      <td t-foreach="totals" t-as="column" t-key="column.id" class="o_list_number" t-esc="formatAggregateValue(group, column)"/>
      <td t-if="hasActionsColumn"/>
    </tr>
  </t>

  <t t-name="web.ListRenderer.RecordRow">
    <tr class="o_data_row" t-att-class="getRowClass(record)" t-att-data-id="record.id" t-att-tabindex="record_index ? -1 : 0">
      <td t-if="hasSelectors" class="o_list_record_selector">
        <div class="o-checkbox form-check"><input type="checkbox" class="form-check-input" tabindex="-1" aria-label="Select" t-att-checked="record.selected"/></div>
      </td>
      <t t-foreach="getColumns(record)" t-as="column" t-key="column.id">
        <t t-if="column.type === 'field'">
          <t t-set="isInvisible" t-value="column.invisible and record.evaluate(column.invisible)"/>
          <td t-att-name="column.name" t-att-class="getCellClass(column, record)" t-att-colspan="column.colspan">
            <t t-if="!isInvisible">
              <t t-if="canUseFormatter(column, record)" t-out="getFormattedValue(column, record)"/>
              <Field t-else="" name="column.name" record="record" fieldInfo="column.info"/>
            </t>
          </td>
        </t>
        <t t-elif="column.type === 'button_group'">
          <td class="o_data_cell o_list_button">
            <t t-call="web.ListRenderer.Buttons"><t t-set="buttons" t-value="column.buttons"/></t>
          </td>
        </t>
        <t t-else="">
          <td class="o_data_cell"><Widget name="column.info.name" record="record" widgetInfo="column.info"/></td>
        </t>
      </t>
      <td t-if="hasActionsColumn" t-att-class="{ o_list_record_remove: canRemove }">
        <button t-if="hasOpenFormButton" class="o_list_record_open_form_view btn btn-link fa fa-expand" aria-label="View" t-on-click.stop="() => props.onOpenFormView(record)"/>
        <button t-if="canRemove" name="delete" class="btn fa fa-trash-o" aria-label="Delete row" t-on-click.stop="() => this.onDeleteRecord(record)"/>
      </td>
      <OnShown t-if="record.isInEdition" call.bind="focusEditedRow"/>
    </tr>
  </t>

  <t t-name="web.ListRenderer.Buttons">
    <t t-foreach="buttons" t-as="button" t-key="button.id">
      <ViewButton t-if="!record.evaluate(button.invisible) and !evalColumnInvisible(button.column_invisible)" record="record" clickParams="button.clickParams"
                  defaultRank="'btn-link'" className="button.className" icon="button.icon" string="button.string" title="button.title"
                  disabled="button.disabled" attrs="button.attrs"/>
    </t>
  </t>
</templates>
