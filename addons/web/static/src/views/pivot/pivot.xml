<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
  <t t-name="web.PivotView" t-inherit="web.ReportView" t-inherit-mode="primary"/>

  <t t-name="web.PivotRenderer">
    <t t-set="measures" t-value="model.settings.measures"/>
    <div class="o_pivot_buttons d-flex gap-2 p-3"><t t-call="{{ props.buttonTemplate }}"/></div>
    <div t-if="model.hasData() and measures.length" class="o_pivot table-responsive px-3 pb-3">
      <t t-set="layout" t-value="table"/>
      <table class="table table-bordered w-auto">
        <thead>
          <tr t-foreach="layout.levels" t-as="level" t-key="level_index">
            <td t-if="level_first" class="o_pivot_corner" t-att-rowspan="layout.levels.length + 1"/>
            <t t-foreach="level" t-as="cell" t-key="cell.header.id" t-call="web.PivotHeader">
              <t t-set="axis" t-value="'col'"/>
              <t t-set="header" t-value="cell.header"/>
              <t t-set="span" t-value="{ scope: 'col', colspan: cell.width * measures.length, rowspan: cell.height }"/>
            </t>
            <td t-if="level_first and layout.hasTotal" class="o_pivot_corner" t-att-colspan="measures.length" t-att-rowspan="layout.levels.length"/>
          </tr>
          <tr>
            <t t-foreach="layout.columns" t-as="column" t-key="column.id">
              <t t-foreach="measures" t-as="measure" t-key="measure">
                <t t-set="sign" t-value="model.signOf(column.keys, measure)"/>
                <th class="o_pivot_measure_row" scope="col" t-att-aria-sort="sign and (sign > 0 ? 'ascending' : 'descending')" t-on-click="() => model.sortRows(column.keys, measure)">
                  <button><t t-esc="model.labelOf(measure)"/><i t-if="sign" class="fa ms-1" t-att-class="sign > 0 ? 'fa-caret-up' : 'fa-caret-down'" aria-hidden="true"/></button>
                </th>
              </t>
            </t>
          </tr>
        </thead>
        <tbody>
          <tr t-foreach="layout.rows" t-as="row" t-key="row.id">
            <t t-call="web.PivotHeader">
              <t t-set="axis" t-value="'row'"/>
              <t t-set="header" t-value="row"/>
              <t t-set="span" t-value="{ scope: 'row', style: `padding-left: ${row.keys.length * 1.5 + 0.5}rem` }"/>
            </t>
            <t t-foreach="layout.columns" t-as="column" t-key="column.id">
              <t t-set="group" t-value="model.groupAt(row.keys, column.keys)"/>
              <td t-foreach="measures" t-as="measure" t-key="measure" class="o_pivot_cell_value"
                t-att-class="{ o_empty: !group, 'fw-bold': !row.keys.length or !column.keys.length }" t-on-click="() => group and props.openRecords(group.domain)">
                <div t-if="group and group.values[measure] !== false"><button class="o_value" t-esc="model.format(measure, group.values[measure])"/></div>
              </td>
            </t>
          </tr>
        </tbody>
      </table>
    </div>
    <t t-else="" t-call="web.NoContentHelper"/>
  </t>

  <t t-name="web.PivotHeader">
    <th t-if="header.children.length" class="o_pivot_header_cell_opened" t-att="span" t-on-click="() => model.close(axis, header)">
      <button aria-expanded="true"><i class="fa fa-minus-square-o me-2" aria-hidden="true"/><t t-esc="header.label"/></button>
    </th>
    <th t-elif="header.keys.length lt model.settings[axis].groupBy.length" class="o_pivot_header_cell_closed" t-att="span" t-on-click="() => model.open(axis, header)">
      <button aria-expanded="false"><i class="fa fa-plus-square me-2" aria-hidden="true"/><t t-esc="header.label"/></button>
    </th>
    <th t-else="" class="o_pivot_header_cell_closed" t-att="span">
      <Dropdown>
        <button class="o-no-caret"><i class="fa fa-plus-square me-2" aria-hidden="true"/><t t-esc="header.label"/></button>
        <t t-set-slot="content">
          <DropdownItem t-foreach="groupChoices" t-as="choice" t-key="choice.spec" class="'o_menu_item'" onSelected="() => model.open(axis, header, choice.spec)"><t t-esc="choice.label"/></DropdownItem>
        </t>
      </Dropdown>
    </th>
  </t>

  <t t-name="web.PivotView.Buttons">
    <t t-call="web.ReportMeasures"><t t-set="chosen" t-value="model.settings.measures"/></t>
    <div class="btn-group" role="toolbar" aria-label="Table">
      <button class="btn btn-secondary o_pivot_flip_button fa fa-exchange" aria-label="Flip axis" data-tooltip="Flip axis" t-on-click="() => model.flip()"/>
      <button class="btn btn-secondary o_pivot_expand_button fa fa-arrows" aria-label="Expand all" data-tooltip="Expand all" t-on-click="() => model.expandAll()"/>
      <button class="btn btn-secondary o_pivot_download fa fa-download" aria-label="Download as CSV" data-tooltip="Download as CSV" t-on-click="download"/>
    </div>
  </t>
</templates>
