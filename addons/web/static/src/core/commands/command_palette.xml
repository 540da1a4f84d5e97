<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.CommandPalette">
    <Dialog header="false" footer="false" size="'md'" contentClass="'o_command_palette'" withBodyPadding="false" title.translate="Command palette">
      <div t-ref="root">
        <div class="o_command_palette_search">
          <i class="fa fa-search"/>
          <input t-ref="autofocus" type="text" role="combobox" aria-expanded="true" aria-controls="o_command_list" aria-label="Search"
                 t-att-aria-activedescendant="state.commands.length and 'o_command_' + state.selected"
                 t-att-placeholder="props.config.placeholder or namespaceSetup.placeholder" t-att-value="state.searchValue" t-on-input="onInput" t-on-keydown="onKeydown"/>
        </div>
        <div id="o_command_list" class="o_command_palette_listbox" role="listbox" aria-label="Commands">
          <div t-foreach="state.commands" t-as="command" t-key="command_index" t-attf-id="o_command_{{ command_index }}" class="o_command" role="option"
               t-att-class="{ focused: command_index === state.selected }" t-att-aria-selected="'' + (command_index === state.selected)"
               t-on-click="() => this.executeCommand(command)" t-on-mousemove="() => state.selected = command_index">
            <t t-if="command.Component" t-component="command.Component" t-props="command.props or {}" name="command.name" searchValue="state.searchValue" executeCommand="() => this.executeCommand(command)">
              <t t-set-slot="name"><span class="o_command_name" t-esc="command.name"/></t>
            </t>
            <span t-else="" class="o_command_name" t-esc="command.name"/>
            <span t-if="command.hotkey" class="o_command_hotkey"><kbd t-foreach="command.hotkey.split('+')" t-as="key" t-key="key" t-esc="key"/></span>
          </div>
        </div>
        <div t-if="!state.commands.length" class="o_command_palette_listbox_empty">
          <t t-if="namespaceSetup.emptyMessage" t-esc="namespaceSetup.emptyMessage"/>
          <t t-else="">Nothing found</t>
        </div>
        <div t-if="namespaces.length" class="o_command_palette_footer">
          <span t-foreach="namespaces" t-as="entry" t-key="entry[0]"><kbd t-esc="entry[0]"/> <t t-esc="entry[1].name"/></span>
        </div>
      </div>
    </Dialog>
  </t>
</templates>
