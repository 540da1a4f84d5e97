<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
  <t t-name="web.ReportView">
    <div t-att-class="props.className">
      <Layout display="props.display">
        <t t-set-slot="layout-actions"><SearchBar/></t>
        <t t-component="props.Renderer" model="model" buttonTemplate="props.buttonTemplate" openRecords="(domain) => this.openRecords(domain)"/>
      </Layout>
    </div>
  </t>

  <t t-name="web.ReportMeasures">
    <Dropdown>
      <button class="btn btn-primary">Measures</button>
      <t t-set-slot="content">
        <t t-foreach="model.measures" t-as="measure" t-key="measure.name">
          <div t-if="measure_last and !measure_first" class="dropdown-divider" role="separator"/>
          <CheckboxItem class="{ o_menu_item: true, selected: chosen.includes(measure.name) }" checked="chosen.includes(measure.name)" closingMode="'none'"
            onSelected="() => this.onMeasureSelected(measure.name)"><t t-esc="measure.string"/></CheckboxItem>
        </t>
      </t>
    </Dropdown>
  </t>
</templates>
