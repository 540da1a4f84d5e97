<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.KanbanView">
    <div t-att-class="className" t-ref="root">
      <Layout display="display">
        <t t-set-slot="control-panel-create-button">
          <button t-if="canCreate and props.showButtons" class="btn btn-primary o-kanban-button-new" data-hotkey="c" t-on-click="() => this.createRecord()">New</button>
        </t>
        <t t-set-slot="layout-buttons">
          <t t-if="props.showButtons" t-call="{{ props.buttonTemplate }}"/>
        </t>
        <t t-set-slot="control-panel-always-buttons">
          <t t-call="web.MultiRecordView.HeaderButtons"><t t-set="buttons" t-value="headerButtons('always')"/></t>
        </t>
        <t t-set-slot="control-panel-additional-actions"><CogMenu/></t>
        <t t-set-slot="layout-actions"><SearchBar t-if="searchBarToggler.state.showSearchBar"/></t>
        <t t-set-slot="control-panel-navigation-additional">
          <t t-component="searchBarToggler.component" t-props="searchBarToggler.props"/>
        </t>
        <t t-component="props.Renderer" list="model.root" archInfo="archInfo" Compiler="props.Compiler" readonly="props.readonly" noContentHelp="noContentHelp"
           quickCreateState="quickCreateState" openRecord.bind="openRecord" deleteRecord.bind="deleteRecord"/>
      </Layout>
    </div>
  </t>

  <t t-name="web.KanbanView.Buttons">
    <div class="o_cp_buttons d-flex gap-1" role="toolbar" aria-label="Main actions"/>
  </t>

  <t t-name="web.KanbanRenderer">
    <div class="o_kanban_renderer o_renderer" t-att-class="props.list.isGrouped ? 'o_kanban_grouped' : 'o_kanban_ungrouped'" t-ref="root" t-on-keydown="onKeydown">
      <t t-foreach="getGroupsOrRecords()" t-as="groupOrRecord" t-key="groupOrRecord.key">
        <t t-if="groupOrRecord.group">
          <t t-set="group" t-value="groupOrRecord.group"/>
          <section class="o_kanban_group" t-att-class="{ o_column_folded: group.isFolded, o_group_draggable: hasRecordColumns and group.value }" t-att-data-id="group.id" t-att-aria-label="group.displayName">
            <t t-set="isRecord" t-value="hasRecordColumns and !!group.value"/>
            <KanbanHeader group="group" list="props.list" progressBars="progressBars" canQuickCreate="canQuickCreate" quickCreateState="props.quickCreateState"
                          canEdit="isRecord and props.archInfo.can.editGroup" canDelete="isRecord and props.archInfo.can.deleteGroup"/>
            <t t-if="!group.isFolded">
              <KanbanRecordQuickCreate t-if="props.quickCreateState?.groupId === group.id" group="group" viewRef="props.archInfo.quickCreateView"
                                       onCreated="(resId, opens) => this.onQuickCreated(group, resId, opens)" onCancel="() => props.quickCreateState.groupId = false"/>
              <KanbanRecord t-foreach="group.records" t-as="record" t-key="record.id" record="record" group="group" list="props.list" archInfo="props.archInfo" Compiler="props.Compiler"
                            readonly="props.readonly" canResequence="canResequenceRecords" openRecord="props.openRecord" deleteRecord="props.deleteRecord"/>
              <div t-if="group.list.count > group.records.length" class="o_kanban_load_more">
                <button class="btn btn-secondary w-100" t-on-click="() => group.loadMore()">Load more (<t t-esc="group.list.count - group.records.length"/> remaining)</button>
              </div>
            </t>
          </section>
        </t>
        <t t-else="">
          <KanbanRecord record="groupOrRecord.record" list="props.list" archInfo="props.archInfo" Compiler="props.Compiler" readonly="props.readonly"
                        canResequence="canResequenceRecords" openRecord="props.openRecord" deleteRecord="props.deleteRecord"/>
        </t>
      </t>
      <KanbanColumnQuickCreate t-if="hasRecordColumns and props.archInfo.can.createGroup" groupByField="props.list.groupByField" onValidate.bind="createGroup"/>
      <t t-if="showNoContentHelper" t-call="web.ActionHelper"><t t-set="noContentHelp" t-value="props.noContentHelp"/></t>
    </div>
  </t>

  <t t-name="web.KanbanColumnQuickCreate">
    <div class="o_column_quick_create">
      <button t-if="!state.isOpen" class="o_quick_create_folded btn btn-link text-nowrap" t-on-click="() => state.isOpen = true">
        <i class="fa fa-plus me-1" aria-hidden="true"/><t t-esc="props.groupByField.string"/>
      </button>
      <form t-else="" class="o_quick_create_unfolded input-group" t-on-submit.prevent="validate" t-on-keydown="onKeydown">
        <input t-ref="autofocus" class="form-control" aria-label="Name of the column" t-att-placeholder="props.groupByField.string" t-model="state.name"/>
        <button class="o_kanban_add btn btn-primary">Add</button>
      </form>
      <t t-call="web.KanbanQuickCreate.Waiting"/>
    </div>
  </t>

  <t t-name="web.KanbanHeader">
    <t t-set="progressBars" t-value="props.progressBars"/>
    <div class="o_kanban_header">
      <button t-if="group.isFolded" class="o_kanban_header_title o_column_unfold" aria-expanded="false" t-on-click="toggleGroup">
        <i class="fa fa-arrows-h" aria-hidden="true"/><span class="o_column_title" t-esc="group.displayName + ' (' + group.count + ')'"/>
      </button>
      <t t-else="">
        <div class="o_kanban_header_title">
          <span class="o_column_title text-truncate" t-esc="group.displayName"/>
          <span t-if="!progressBars" class="o_column_count text-muted" t-esc="group.count"/>
          <div class="o_kanban_config ms-auto">
            <Dropdown position="'bottom-end'">
              <button class="btn o-no-caret fa fa-cog" aria-label="Column settings"/>
              <t t-set-slot="content">
                <DropdownItem class="'o_kanban_toggle_fold'" onSelected.bind="toggleGroup">Fold</DropdownItem>
                <DropdownItem t-if="props.canEdit" class="'o_column_edit'" onSelected.bind="editGroup">Edit</DropdownItem>
                <DropdownItem t-if="props.canDelete" class="'o_column_delete'" onSelected.bind="deleteGroup">Delete</DropdownItem>
              </t>
            </Dropdown>
          </div>
          <button t-if="props.canQuickCreate" class="o_kanban_quick_add btn fa fa-plus" aria-label="Quick add" t-on-click="quickCreate"/>
        </div>
        <div t-if="progressBars" class="o_kanban_counter">
          <div class="o_column_progress">
            <div t-foreach="progressBars.barsOf(group)" t-as="bar" t-key="bar.color + bar.value" role="progressbar" tabindex="0" class="o_bar_has_records"
                 t-att-class="'bg-' + bar.color + (bar.isActive ? ' progress-bar-striped' : '')" t-attf-style="flex-grow: {{ bar.count || 1 }}"
                 t-att-aria-valuenow="bar.count" aria-valuemin="0" t-att-aria-valuemax="group.count" t-att-aria-label="bar.label" t-attf-data-tooltip="{{ bar.count }} {{ bar.label }}"
                 t-on-click="() => progressBars.toggle(group, bar)" t-on-keydown="(ev) => ev.key === 'Enter' and progressBars.toggle(group, bar)"/>
          </div>
          <b class="o_animated_number" t-esc="total"/>
        </div>
        <button t-if="group.extraDomain" class="o_column_filter btn btn-link btn-sm p-0" data-tooltip="Show all the cards" t-on-click="() => group.applyFilter()">
          <i class="fa fa-filter me-1" aria-hidden="true"/><t t-esc="filterLabel"/><i class="fa fa-times ms-2" aria-hidden="true"/>
        </button>
      </t>
    </div>
  </t>

  <t t-name="web.KanbanRecord">
    <article t-att-class="getRecordClasses()" t-att-data-id="props.record.id" tabindex="0" t-ref="root" t-on-click="onGlobalClick">
      <t t-call="{{ mainTemplate }}" t-call-context="renderingContext"/>
      <t t-call="web.KanbanRecordMenu"/>
    </article>
  </t>

  <t t-name="web.KanbanRecordMenu">
    <div t-if="menuTemplate" class="o_dropdown_kanban">
      <Dropdown state="menu" position="'bottom-end'" menuClass="'o-dropdown--kanban-record-menu'">
        <button class="btn o-no-caret fa fa-ellipsis-v" aria-label="Card menu"/>
        <t t-set-slot="content"><t t-call="{{ menuTemplate }}" t-call-context="renderingContext"/></t>
      </Dropdown>
    </div>
  </t>

  <t t-name="web.KanbanRecordQuickCreate">
    <div class="o_kanban_quick_create" t-ref="root" t-on-keydown="onKeydown">
      <div t-if="state.record" class="o_form_view"><FormRenderer t-key="state.record.id" record="state.record" archInfo="archInfo"/></div>
      <div t-else="" class="o_field_widget w-100" name="display_name"><input class="o_input form-control" aria-label="Title" placeholder="Title" t-model="state.name"/></div>
      <div class="d-flex gap-1 mt-2">
        <button class="o_kanban_add btn btn-primary" t-on-click="() => this.validate()">Add</button>
        <button class="o_kanban_edit btn btn-secondary" t-on-click="() => this.validate(true)">Edit</button>
        <button class="o_kanban_cancel btn btn-secondary ms-auto fa fa-trash-o" aria-label="Discard" t-on-click="cancel"/>
      </div>
      <t t-call="web.KanbanQuickCreate.Waiting"/>
    </div>
  </t>

  <t t-name="web.KanbanQuickCreate.Waiting">
    <div t-foreach="queue.waiting" t-as="name" t-key="name_index" class="o_quick_create_waiting text-muted text-truncate mt-2" role="status"><i class="fa fa-circle-o-notch fa-spin me-1" aria-hidden="true"/><t t-esc="name"/></div>
  </t>
</templates>
