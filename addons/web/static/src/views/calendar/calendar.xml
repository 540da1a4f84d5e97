<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CalendarController">
    <div t-ref="root" t-att-class="props.className">
      <Layout display="props.display">
        <t t-set-slot="layout-buttons"><t t-if="props.buttonTemplate" t-call="{{ props.buttonTemplate }}"/></t>
        <t t-set-slot="control-panel-additional-actions"><CogMenu/></t>
        <t t-set-slot="layout-actions"><SearchBar/></t>
        <div class="o_calendar_container">
          <div class="o_calendar_header">
            <div class="o_calendar_navigation_buttons btn-group">
              <button class="btn btn-secondary o_calendar_button_prev" aria-label="Previous" data-hotkey="p" t-on-click="() => this.setDate('previous')"><i class="fa fa-chevron-left"/></button>
              <button class="btn btn-secondary o_calendar_button_next" aria-label="Next" data-hotkey="n" t-on-click="() => this.setDate('next')"><i class="fa fa-chevron-right"/></button>
            </div>
            <div class="o_view_scale_selector">
              <Dropdown>
                <button class="btn btn-secondary scale_button_selection"><t t-esc="scaleLabels[model.scale]"/><i class="fa fa-caret-down ms-2"/></button>
                <t t-set-slot="content">
                  <t t-foreach="model.scales" t-as="scale" t-key="scale">
                    <DropdownItem class="{ ['o_scale_button_' + scale]: true, selected: scale === model.scale }" onSelected="() => this.setScale(scale)"><t t-esc="scaleLabels[scale]"/></DropdownItem>
                  </t>
                  <div class="dropdown-divider" role="separator"/>
                  <DropdownItem class="{ o_show_weekends: true, selected: state.isWeekendVisible }" onSelected="() => this.toggleWeekendVisibility()">Show weekends</DropdownItem>
                </t>
              </Dropdown>
            </div>
            <button class="btn btn-secondary o_calendar_button_today" t-on-click="() => this.setDate('today')">Today</button>
            <h5 class="o_calendar_title" aria-live="polite" t-esc="periodTitle"/>
            <div t-if="hasSideBar" class="o_sidebar_toggler ms-auto">
              <button class="btn btn-secondary" aria-label="Side panel" data-tooltip="Side panel" t-att-aria-expanded="'' + showSideBar" t-on-click="toggleSideBar"><i class="fa fa-columns"/></button>
            </div>
          </div>
          <div class="o_calendar_wrapper">
            <t t-component="props.Renderer" t-props="rendererProps"/>
            <div t-if="showSideBar" class="o_calendar_sidebar_container">
              <div class="o_calendar_sidebar">
                <DatePicker t-if="model.showDatePicker" t-props="datePickerProps"/>
                <FilterPanel t-props="filterPanelProps"/>
              </div>
            </div>
          </div>
        </div>
      </Layout>
    </div>
  </t>

  <t t-name="web.CalendarController.controlButtons">
    <div class="o_calendar_buttons">
      <button t-if="model.canCreate" class="btn btn-primary o-calendar-button-new" data-hotkey="c" t-on-click="onClickAddButton">New</button>
    </div>
  </t>

  <t t-name="web.CalendarRenderer">
    <div class="o_calendar_renderer"><t t-key="calendarKey" t-component="calendarComponent" t-props="props"/></div>
  </t>

  <t t-name="web.CalendarCommonRenderer">
    <div t-ref="fullCalendar" class="o_calendar_widget"/>
  </t>

  <t t-name="web.CalendarYearRenderer">
    <div t-ref="fullCalendar" class="o_calendar_widget o_calendar_year"/>
  </t>

  <t t-name="web.CalendarCommonRenderer.event">
    <span t-if="!isTimeHidden" class="fc-time" t-esc="startTime"/>
    <div class="o_event_title" t-esc="title"/>
  </t>

  <t t-name="web.CalendarCommonRendererHeader">
    <span class="o_cw_day_name" t-esc="scale === 'day' ? weekdayLong : weekdayShort"/>
    <span t-if="scale !== 'month'" class="o_cw_day_number" t-esc="day"/>
  </t>

  <t t-name="web.CalendarCommonPopover">
    <t t-call="{{ constructor.subTemplates.popover }}"/>
  </t>

  <t t-name="web.CalendarCommonPopover.popover">
    <div class="o_cw_popover" t-att-class="color.class" t-att-style="color.style">
      <div class="card-header">
        <span class="popover-header" t-esc="props.record.title"/>
        <button type="button" class="o_cw_popover_close btn-close" aria-label="Close" t-on-click="() => props.close()"/>
      </div>
      <div class="o_cw_body"><t t-call="{{ constructor.subTemplates.body }}"/></div>
      <div t-if="hasFooter" class="card-footer"><t t-call="{{ constructor.subTemplates.footer }}"/></div>
    </div>
  </t>

  <t t-name="web.CalendarCommonPopover.body">
    <ul class="list-group list-group-flush">
      <li t-if="date" class="list-group-item">
        <i class="fa fa-fw fa-calendar-o text-muted"/><span t-esc="date"/>
        <small t-if="dateDuration" class="text-muted" t-esc="dateDuration"/>
      </li>
      <li t-if="time" class="list-group-item">
        <i class="fa fa-fw fa-clock-o text-muted"/><span t-esc="time"/>
        <small t-if="timeDuration" class="text-muted" t-esc="timeDuration"/>
      </li>
    </ul>
    <ul class="list-group list-group-flush o_cw_popover_fields_secondary">
      <Record resModel="props.model.resModel" resId="props.record.id" fields="props.model.fields" activeFields="activeFields" context="props.model.meta.context" t-slot-scope="slot">
        <t t-foreach="props.model.popoverFieldNodes" t-as="fieldId" t-key="fieldId">
          <t t-set="fieldInfo" t-value="fieldId_value"/>
          <li t-if="!isInvisible(fieldInfo, slot.record)" class="list-group-item" t-att-class="fieldInfo.attrs.class">
            <i t-if="fieldInfo.options.icon" class="fa-fw text-muted" t-att-class="fieldInfo.options.icon" t-att-title="fieldInfo.string"/>
            <span t-elif="!fieldInfo.options.noLabel and !fieldInfo.attrs.nolabel" class="o_cw_popover_label text-muted" t-esc="fieldInfo.string"/>
            <Field name="fieldInfo.name" record="slot.record" fieldInfo="fieldInfo"/>
          </li>
        </t>
      </Record>
    </ul>
  </t>

  <t t-name="web.CalendarCommonPopover.footer">
    <t t-if="isEventEditable">
      <a href="#" role="button" class="btn btn-primary o_cw_popover_edit" t-on-click="onEditEvent">Edit</a>
    </t>
    <button t-elif="isEventViewable" type="button" class="btn btn-primary o_cw_popover_edit" t-on-click="onEditEvent">View</button>
    <t t-if="isEventDeletable">
      <a href="#" role="button" class="btn btn-secondary o_cw_popover_delete" t-on-click="onDeleteEvent">Delete</a>
    </t>
  </t>

  <t t-name="web.CalendarYearPopover">
    <div class="o_cw_popover">
      <div class="card-header">
        <span class="popover-header" t-esc="props.date.toFormat('DDD')"/>
        <button type="button" class="o_cw_popover_close btn-close" aria-label="Close" t-on-click="() => props.close()"/>
      </div>
      <div class="o_cw_body">
        <button t-foreach="rows" t-as="row" t-key="row.record.id" type="button" class="o_cw_popover_link" t-att-class="row.color.class" t-att-style="row.color.style" t-on-click="() => this.onRecordClick(row.record)">
          <span t-if="row.time" class="text-muted me-2" t-esc="row.time"/><t t-esc="row.record.title"/>
        </button>
      </div>
      <div t-if="props.model.canCreate" class="card-footer">
        <button type="button" class="btn btn-primary o_cw_popover_create" t-on-click="onCreateButtonClick">New</button>
      </div>
    </div>
  </t>

  <t t-name="web.CalendarFilterPanel">
    <t t-foreach="props.model.filterSections" t-as="section" t-key="section.fieldName">
      <div t-if="section.filters.length" class="o_calendar_filter" t-att-data-name="section.fieldName">
        <t t-set="isOpen" t-value="!state.collapsed[section.fieldName]"/>
        <div class="o_calendar_filter_items_checkall">
          <CheckBox value="isAllActive(section)" onChange="(active) => this.onAllFilterChange(section, active)"><span class="o_cw_filter_label fw-bold" t-esc="section.label"/></CheckBox>
          <button type="button" class="o_cw_filter_collapse_icon fa" t-att-class="isOpen ? 'fa-angle-down' : 'fa-angle-left'" t-att-aria-label="section.label" t-att-aria-expanded="'' + isOpen" t-on-click="() => this.toggleSection(section)"/>
        </div>
        <div t-if="isOpen" class="o_calendar_filter_items">
          <t t-foreach="section.filters" t-as="filter" t-key="'' + filter.value">
            <t t-set="color" t-value="getFilterColor(filter)"/>
            <t t-set="avatar" t-value="getAvatarUrl(section, filter)"/>
            <div class="o_calendar_filter_item" t-att-class="color.class" t-att-style="color.style" t-att-data-value="'' + filter.value">
              <CheckBox value="filter.active" onChange="(active) => this.onFilterChange(section, filter, active)">
                <img t-if="avatar" class="o_cw_filter_avatar" t-att-src="avatar" alt=""/><span class="o_cw_filter_title" t-esc="filter.label"/>
              </CheckBox>
              <button t-if="filter.recordId" type="button" class="o_remove fa fa-times" aria-label="Remove from the list" t-on-click="() => this.onFilterRemoveBtnClick(section, filter)"/>
            </div>
          </t>
          <Many2XAutocomplete t-if="section.writeResModel" t-props="getAutoCompleteProps(section)"/>
        </div>
      </div>
    </t>
  </t>

  <t t-name="web.CalendarQuickCreate">
    <Dialog size="'sm'" title="dialogTitle" contentClass="'o-calendar-quick-create'">
      <label class="d-block">
        <span class="fw-bold">Name</span>
        <input t-ref="title" type="text" name="title" class="o_input o-calendar-quick-create--input" autocomplete="off" t-att-readonly="state.isBusy" t-on-keydown="(ev) => ev.key === 'Enter' and !ev.isComposing and this.createRecord()"/>
      </label>
      <div t-if="state.isInvalid" class="text-danger mt-1" role="alert">Give it a name first.</div>
      <t t-set-slot="footer">
        <button class="btn btn-primary o-calendar-quick-create--create-btn" t-att-disabled="state.isBusy" t-on-click="createRecord">Create</button>
        <button class="btn btn-secondary o-calendar-quick-create--edit-btn" t-att-disabled="state.isBusy" t-on-click="editRecord">Edit</button>
        <button class="btn btn-secondary o-calendar-quick-create--cancel-btn" t-att-disabled="state.isBusy" t-on-click="() => props.close()">Cancel</button>
      </t>
    </Dialog>
  </t>
</templates>
