<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.DomainSelector">
    <div class="o_domain_selector w-100" t-att-class="props.className">
      <TreeEditor t-if="tree" t-key="props.resModel" tree="tree" resModel="props.resModel" update.bind="update"
                  readonly="props.readonly" isDebugMode="props.isDebugMode" defaultConnector="props.defaultConnector"
                  getDefaultCondition.bind="getDefaultCondition" getDefaultOperator.bind="getDefaultOperator"
                  getOperatorEditorInfo.bind="getOperatorEditorInfo" getPathEditorInfo.bind="getPathEditorInfo">
        <CheckBox t-if="showArchivedCheckbox and (includeArchived or !props.readonly)" className="'form-switch mb-0'" value="includeArchived"
                  disabled="props.readonly" onChange.bind="toggleIncludeArchived">Include archived</CheckBox>
      </TreeEditor>
      <div t-else="" class="o_domain_selector_row d-flex align-items-center gap-2">
        This domain cannot be shown as rules.
        <button t-if="!props.readonly" type="button" class="btn btn-sm btn-secondary" t-on-click="resetDomain">Start again</button>
      </div>
      <label t-if="props.isDebugMode or !tree" class="o_domain_selector_debug_container d-block mt-3">
        <span class="text-muted">As code</span>
        <textarea class="form-control font-monospace" spellcheck="false" t-att-readonly="props.readonly" t-att-value="props.domain" t-on-change="(ev) => this.onDomainChange(ev.target.value)"/>
      </label>
    </div>
  </t>
</templates>
