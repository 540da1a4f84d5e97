<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.Many2XAutocomplete">
    <div class="o_input_dropdown">
      <AutoComplete id="props.id" value="props.value" placeholder="props.placeholder" ariaLabel="props.fieldString" sources="sources" autoSelect="true"
                    resetOnSelect="!!props.isToMany" typedText="typedText" onSelect.bind="onSelect" onInput.bind="onInput" onChange.bind="onChange"/>
      <span class="o_dropdown_button fa fa-caret-down"/>
    </div>
  </t>
</templates>
