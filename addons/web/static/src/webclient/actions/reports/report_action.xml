<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.ReportAction">
    <div class="o_action">
      <Layout display="{ controlPanel: {} }">
        <t t-set-slot="control-panel-always-buttons">
          <button type="button" class="btn btn-primary o_report_print" t-on-click="print">Print</button>
        </t>
        <iframe t-ref="iframe" class="w-100 h-100 d-block" t-att-title="props.name" t-att-src="reportUrl"/>
      </Layout>
    </div>
  </t>
</templates>
