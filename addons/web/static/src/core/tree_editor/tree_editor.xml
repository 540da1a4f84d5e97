<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.TreeEditor">
    <div class="o_tree_editor w-100" t-att-class="props.readonly ? 'o_read_mode' : 'o_edit_mode'">
      <t t-call="web.TreeEditor.connector"><t t-set="ancestors" t-value="[tree]"/></t>
    </div>
  </t>

  <t t-name="web.TreeEditor.connector">
    <t t-set="group" t-value="ancestors.at(-1)"/>
    <t t-set="lineage" t-value="ancestors"/>
    <div class="o_tree_editor_node">
      <div class="o_tree_editor_row">
        <div class="o_tree_editor_connector">
          <span t-if="!group.children.length">Match <strong>all records</strong></span>
          <t t-else="">
            <span t-if="lineage.length === 1">Match</span>
            <strong t-if="props.readonly" t-esc="getConnectorLabel(group)"/>
            <Dropdown t-else="">
              <button type="button" class="btn btn-sm btn-secondary o_tree_editor_connector_value"><t t-esc="getConnectorLabel(group)"/><i class="fa fa-caret-down ms-2"/></button>
              <t t-set-slot="content">
                <DropdownItem onSelected="() => this.updateConnector(group, '&amp;')">all</DropdownItem>
                <DropdownItem onSelected="() => this.updateConnector(group, '|')">any</DropdownItem>
              </t>
            </Dropdown>
            <span>of these rules:</span>
          </t>
        </div>
        <t t-if="lineage.length === 1" t-slot="default"/>
        <t t-else="" t-call="web.TreeEditor.controls">
          <t t-set="node" t-value="group"/>
          <t t-set="above" t-value="lineage.slice(0, -1)"/>
        </t>
      </div>
      <div t-if="group.children.length" class="o_tree_editor_children">
        <t t-foreach="group.children" t-as="node" t-key="node_index">
          <t t-if="node.type === 'connector'" t-call="web.TreeEditor.connector"><t t-set="ancestors" t-value="[...lineage, node]"/></t>
          <div t-else="" class="o_tree_editor_node">
            <div class="o_tree_editor_row">
              <t t-if="props.readonly" t-call="web.TreeEditor.condition.readonly"/>
              <t t-else="" t-call="web.TreeEditor.condition.editable"/>
              <t t-call="web.TreeEditor.controls"><t t-set="above" t-value="lineage"/></t>
            </div>
            <div t-if="!props.readonly and isTree(node.value) and getFieldDef(node.path)?.relation" class="o_tree_editor_children">
              <TreeEditor t-key="node.path" t-props="getSubTreeProps(node)"/>
            </div>
          </div>
        </t>
      </div>
      <div t-if="lineage.length === 1 and !props.readonly" class="o_tree_editor_row">
        <a href="#" role="button" class="o_tree_editor_add_rule" t-on-click.prevent="() => this.insertRootLeaf(group)">New Rule</a>
      </div>
    </div>
  </t>

  <t t-name="web.TreeEditor.controls">
    <div t-if="!props.readonly" class="o_tree_editor_node_control_panel">
      <button type="button" class="btn btn-link fa fa-plus" aria-label="Add rule" data-tooltip="Add rule" t-on-click="() => this.insertLeaf(above.at(-1), node)"/>
      <button type="button" class="btn btn-link fa fa-sitemap" aria-label="Add group" data-tooltip="Add group" t-on-click="() => this.insertBranch(above.at(-1), node)"/>
      <button type="button" class="btn btn-link fa fa-trash-o" aria-label="Delete rule" data-tooltip="Delete rule" t-on-click="() => this.delete(above, node)"/>
    </div>
  </t>

  <t t-name="web.TreeEditor.condition.readonly">
    <t t-set="description" t-value="getConditionDescription(node)"/>
    <div t-if="description" class="o_tree_editor_condition">
      <strong t-esc="description.path"/> <span class="text-muted" t-esc="description.operator"/> <span t-esc="description.value"/>
    </div>
  </t>

  <t t-name="web.TreeEditor.condition.editable">
    <div class="o_tree_editor_condition">
      <div class="o_tree_editor_editor" role="group" aria-label="Field">
        <t t-call="web.TreeEditor.Editor">
          <t t-set="info" t-value="getPathEditorInfo()"/>
          <t t-set="value" t-value="node.path"/>
          <t t-set="update" t-value="(path) => this.updatePath(node, path)"/>
        </t>
      </div>
      <label class="o_tree_editor_editor">
        <span class="visually-hidden">Operator</span>
        <t t-call="web.TreeEditor.Editor">
          <t t-set="info" t-value="getOperatorEditorInfo(node)"/>
          <t t-set="value" t-value="[node.operator, node.negate]"/>
          <t t-set="update" t-value="(...operator) => this.updateLeafOperator(node, ...operator.flat())"/>
        </t>
      </label>
      <div class="o_tree_editor_editor" role="group" aria-label="Value" t-key="node.path">
        <t t-call="web.TreeEditor.Editor">
          <t t-set="info" t-value="getValueEditorInfo(node)"/>
          <t t-set="value" t-value="node.value"/>
          <t t-set="update" t-value="(changed) => this.updateLeafValue(node, changed)"/>
        </t>
      </div>
    </div>
  </t>

  <t t-name="web.TreeEditor.Editor">
    <div t-if="!info.isSupported(value)" class="o_input o_tree_editor_unsupported" t-att-data-tooltip="info.message">
      <code class="text-truncate" t-esc="info.stringify(value)"/>
      <button type="button" class="btn btn-link fa fa-times" aria-label="Clear" t-on-click="() => update(info.defaultValue())"/>
    </div>
    <t t-elif="info.component" t-component="info.component" t-props="info.extractProps({ value, update })"/>
  </t>

  <t t-name="web.TreeEditor.Input">
    <input type="text" class="o_input" aria-label="Value" t-att-value="props.startEmpty ? '' : props.value" t-on-change="(ev) => this.onChange(ev.target)"/>
  </t>

  <t t-name="web.TreeEditor.Select">
    <select class="o_input" t-on-change="(ev) => this.onChange(ev.target)">
      <option t-if="props.addBlankOption" hidden="" selected=""/>
      <option t-foreach="props.options" t-as="option" t-key="serialize(option[0])" t-att-value="serialize(option[0])"
              t-att-selected="!props.addBlankOption and option[0] === props.value" t-esc="option[1]"/>
    </select>
  </t>

  <t t-name="web.TreeEditor.Range">
    <div class="d-flex align-items-center gap-2">
      <t t-foreach="props.value" t-as="bound" t-key="bound_index">
        <i t-if="bound_index" class="fa fa-long-arrow-right text-muted" aria-hidden="true"/>
        <t t-call="web.TreeEditor.Editor">
          <t t-set="info" t-value="props.editorInfo"/>
          <t t-set="value" t-value="bound"/>
          <t t-set="update" t-value="(changed) => this.update(bound_index, changed)"/>
        </t>
      </t>
    </div>
  </t>

  <t t-name="web.TreeEditor.List">
    <div class="o_tree_editor_list d-flex flex-wrap align-items-center gap-1">
      <TagsList tags="tags"/>
      <div class="o_tree_editor_list_input"><t t-key="props.value.length" t-component="props.editorInfo.component" t-props="inputProps"/></div>
    </div>
  </t>
</templates>
