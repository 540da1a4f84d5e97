<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="web.DomainSelector">
        <fieldset class="o_domain_selector w-100" t-att-class="props.className" t-att-disabled="props.readonly">
            <t t-if="state.root" t-call="web.DomainSelector.Branch"><t t-set="branch" t-value="state.root"/></t>
            <label t-if="props.isDebugMode or !state.root" class="o_domain_selector_debug_container d-block mt-3">
                <span class="text-muted">As code</span>
                <textarea class="form-control font-monospace" spellcheck="false" t-att-value="props.domain" t-on-change="(ev) => this.onTextChange(ev.target.value)"/>
            </label>
        </fieldset>
    </t>

    <t t-name="web.DomainSelector.Branch">
        <div class="o_tree_editor_node d-grid gap-2 flex-grow-1">
            <div t-if="!branch.children.length">Match all records</div>
            <div t-else="" class="o_tree_editor_connector d-flex align-items-center gap-2">
                <t t-if="branch.isNegated">Do not match</t><t t-else="">Match</t>
                <select class="form-select form-select-sm w-auto" aria-label="Match" t-on-change="(ev) => this.change(() => branch.connector = ev.target.value)">
                    <option value="&amp;" t-att-selected="branch.connector === '&amp;'">all</option>
                    <option value="|" t-att-selected="branch.connector === '|'">any</option>
                </select>
                of these rules:
            </div>
            <t t-set="owner" t-value="branch"/>
            <div t-foreach="owner.children" t-as="rule" t-key="rule_index" class="o_tree_editor_row d-flex align-items-start gap-2 ps-3 border-start">
                <t t-if="rule.children" t-call="web.DomainSelector.Branch"><t t-set="branch" t-value="rule"/></t>
                <ConditionEditor t-else="" resModel="props.resModel" condition="rule" update="(changes) => this.updateCondition(owner, rule_index, changes)"/>
                <button t-if="!props.readonly" type="button" class="btn btn-link fa fa-trash-o" aria-label="Delete rule" t-on-click="() => this.change(() => owner.children.splice(rule_index, 1))"/>
            </div>
            <div t-if="!props.readonly">
                <button type="button" class="btn btn-link py-0" t-on-click="() => this.addRule(owner, false)">New Rule</button>
                <button type="button" class="btn btn-link py-0" t-on-click="() => this.addRule(owner, true)">New Group</button>
            </div>
        </div>
    </t>

    <t t-name="web.DomainSelector.Condition">
        <div class="o_tree_editor_condition d-flex flex-wrap flex-grow-1 gap-2">
            <select t-foreach="levels" t-as="fields" t-key="fields_index" class="form-select w-auto mw-100" aria-label="Field" t-on-change="(ev) => this.setStep(fields_index, ev.target.value)">
                <option t-if="fields_index" value="" t-att-selected="!names[fields_index]">…</option>
                <option t-foreach="choicesOf(fields)" t-as="choice" t-key="choice.name" t-att-value="choice.name" t-att-selected="choice.name === names[fields_index]" t-esc="choice.string"/>
            </select>
            <select class="form-select w-auto" aria-label="Operator" t-on-change="(ev) => this.setOperator(ev.target.value)">
                <option t-foreach="operators" t-as="operator" t-key="operator" t-att-value="operator" t-att-selected="operator === props.condition.operator" t-esc="operatorLabel(operator)"/>
            </select>
            <t t-if="props.condition.operator.endsWith('set')"/>
            <select t-elif="field?.selection and !Array.isArray(props.condition.value)" class="form-select w-auto" aria-label="Value" t-on-change="(ev) => this.props.update({ value: this.field.selection[ev.target.selectedIndex][0] })">
                <option t-foreach="field.selection" t-as="choice" t-key="choice[0]" t-att-selected="choice[0] === props.condition.value" t-esc="choice[1]"/>
            </select>
            <input t-else="" class="form-control w-auto flex-grow-1" aria-label="Value" step="any" t-key="inputType" t-att-type="inputType" t-att-value="text" t-on-change="(ev) => this.setText(ev.target)"/>
        </div>
    </t>
</templates>
