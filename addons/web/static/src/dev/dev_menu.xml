<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.DevMenu">
    <Dropdown position="'bottom-end'">
      <button class="o_nav_entry o_dev_menu o-no-caret" aria-label="Developer menu"><i class="fa fa-wrench" aria-hidden="true"/></button>
      <t t-set-slot="content">
        <DropdownItem onSelected="() => env.services.dialog.add(dialogs.Gallery)">Component gallery</DropdownItem>
        <DropdownItem onSelected="() => env.services.dialog.add(dialogs.TemplateViewer)">Templates</DropdownItem>
        <DropdownItem onSelected="() => env.services.dialog.add(dialogs.CallLog)">Backend calls</DropdownItem>
        <t t-if="isMocked">
          <DropdownItem onSelected="() => env.services.dialog.add(dialogs.UserSwitcher)">Switch user or groups</DropdownItem>
          <DropdownItem onSelected="() => env.services.dialog.add(dialogs.ScheduledActions)">Run a scheduled action</DropdownItem>
          <DropdownItem onSelected.bind="resetData">Reset the data</DropdownItem>
        </t>
        <DropdownItem onSelected="() => window.open('/web/tests')">Run the tests</DropdownItem>
      </t>
    </Dropdown>
  </t>

  <t t-name="web.DevMenu.CallLog">
    <Dialog title="'Backend calls'" size="'xl'" footer="false">
      <div class="o_dev_panes">
        <div class="list-group">
          <button t-foreach="state.calls" t-as="call" t-key="call_index" class="list-group-item list-group-item-action d-flex gap-2"
                  t-att-class="{ active: call === state.shown, 'list-group-item-danger': call.isFailed }" t-on-click="() => state.shown = call">
            <span class="text-truncate me-auto" t-esc="call.title"/><span class="text-nowrap"><t t-esc="call.milliseconds"/> ms</span>
          </button>
        </div>
        <div t-if="state.shown">
          <h5>Request</h5><pre t-esc="format(state.shown.params)"/>
          <h5>Answer</h5><pre t-esc="format(state.shown.answer)"/>
        </div>
      </div>
    </Dialog>
  </t>

  <t t-name="web.DevMenu.Gallery">
    <Dialog title="'Component gallery'" size="'xl'" footer="false">
      <p t-if="!state.key">Add a component to <code>registry.category("webComponents")</code>, and it shows here.</p>
      <div t-else="" class="o_dev_panes">
        <div class="list-group">
          <button t-foreach="[...components.keys()]" t-as="key" t-key="key" class="list-group-item list-group-item-action" t-att-class="{ active: key === state.key }" t-on-click="() => this.select(key)" t-esc="key"/>
        </div>
        <div>
          <div class="o_gallery_preview border rounded p-3 mb-3">
            <p t-if="state.error" class="text-danger m-0" role="alert" t-esc="state.error"/>
            <ErrorHandler t-else="" onError="(error) => state.error = error.message">
              <t t-component="components.get(state.key)" t-key="state.key + state.edits" t-props="shownProps"/>
            </ErrorHandler>
          </div>
          <label t-foreach="state.controls" t-as="control" t-key="state.key + control.name" class="d-flex align-items-center gap-3 mb-2">
            <code class="w-25 flex-shrink-0" t-esc="control.name"/>
            <span t-if="control.kind === 'function'" class="text-muted">A function. Its calls show below.</span>
            <input t-elif="control.kind === 'checkbox'" type="checkbox" class="form-check-input" t-att-checked="control.value" t-on-change="(ev) => this.edit(control, ev.target)"/>
            <input t-else="" class="form-control" t-att-type="control.kind === 'number' ? 'number' : 'text'" t-att-value="textOf(control)" t-on-change="(ev) => this.edit(control, ev.target)"/>
          </label>
          <code t-if="state.lastCall" role="status" t-esc="state.lastCall"/>
        </div>
      </div>
    </Dialog>
  </t>

  <t t-name="web.DevMenu.TemplateViewer">
    <Dialog title="'Templates'" size="'xl'" footer="false">
      <input class="form-control mb-3" list="o_dev_template_names" aria-label="Template" t-model="state.name"/>
      <datalist id="o_dev_template_names"><option t-foreach="names" t-as="name" t-key="name" t-att-value="name"/></datalist>
      <table class="o_dev_template font-monospace small w-100">
        <tr t-foreach="lines" t-as="line" t-key="line_index" t-att-class="{ 'bg-warning-subtle': line.isAdded }">
          <td t-esc="line.text"/><td class="text-muted align-top ps-3" t-esc="line.origin"/>
        </tr>
      </table>
    </Dialog>
  </t>

  <t t-name="web.DevMenu.ScheduledActions">
    <Dialog title="'Run a scheduled action'" size="'md'" footer="false">
      <p t-if="!actions.length" class="mb-0">No addon here has a scheduled action.</p>
      <div t-foreach="actions" t-as="action" t-key="action.id" class="d-flex align-items-center gap-3 mb-2">
        <span class="me-auto" t-esc="action.name"/>
        <button class="btn btn-secondary" t-att-aria-label="'Run ' + action.name" t-att-disabled="state.isRunning" t-on-click="() => this.run(action)">Run</button>
      </div>
    </Dialog>
  </t>

  <t t-name="web.DevMenu.UserSwitcher">
    <Dialog title="'Switch user or groups'" size="'md'">
      <select class="form-select mb-3" aria-label="User" t-on-change="(ev) => this.select(+ev.target.value)">
        <option t-foreach="users" t-as="user" t-key="user.id" t-att-value="user.id" t-att-selected="user.id === state.uid" t-esc="user.display_name"/>
      </select>
      <label t-foreach="groups" t-as="group" t-key="group.id" class="d-block mb-1">
        <input type="checkbox" class="form-check-input me-2" t-model="state.isIn[group.id]"/><t t-esc="group.display_name"/>
      </label>
      <t t-set-slot="footer"><button class="btn btn-primary" t-on-click="apply">Switch</button></t>
    </Dialog>
  </t>
</templates>
