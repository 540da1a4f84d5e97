<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
  <t t-name="web.GraphView" t-inherit="web.ReportView" t-inherit-mode="primary"/>

  <t t-name="web.GraphRenderer">
    <div class="o_graph_renderer o_renderer h-100 d-flex flex-column gap-3 p-3">
      <div class="o_graph_buttons d-flex flex-wrap gap-2"><t t-call="{{ props.buttonTemplate }}"/></div>
      <div t-if="model.hasData()" class="o_graph_canvas_container position-relative flex-grow-1 overflow-hidden">
        <canvas t-ref="canvas" role="img" t-att-aria-label="description"/>
      </div>
      <t t-else="" t-call="web.NoContentHelper"/>
    </div>
  </t>

  <t t-name="web.GraphView.Buttons">
    <t t-set="settings" t-value="model.settings"/>
    <t t-call="web.ReportMeasures"><t t-set="chosen" t-value="[settings.measure]"/></t>
    <div class="btn-group" role="toolbar" aria-label="Kind of chart">
      <button class="btn btn-secondary o_graph_button fa fa-bar-chart" data-mode="bar" aria-label="Bar Chart" data-tooltip="Bar Chart"
          t-att-class="{ active: settings.mode === 'bar' }" t-on-click="() => model.update({ mode: 'bar' })"/>
      <button class="btn btn-secondary o_graph_button fa fa-line-chart" data-mode="line" aria-label="Line Chart" data-tooltip="Line Chart"
          t-att-class="{ active: settings.mode === 'line' }" t-on-click="() => model.update({ mode: 'line' })"/>
      <button class="btn btn-secondary o_graph_button fa fa-pie-chart" data-mode="pie" aria-label="Pie Chart" data-tooltip="Pie Chart"
          t-att-class="{ active: settings.mode === 'pie' }" t-on-click="() => model.update({ mode: 'pie' })"/>
    </div>
    <div t-if="settings.mode !== 'pie'" class="btn-group" role="toolbar" aria-label="Arrangement">
      <button class="btn btn-secondary o_graph_button fa fa-database" aria-label="Stacked" data-tooltip="Stacked"
          t-att-class="{ active: settings.stacked }" t-on-click="() => model.update({ stacked: !settings.stacked })"/>
      <button t-if="settings.mode === 'line'" class="btn btn-secondary o_graph_button fa fa-signal" aria-label="Cumulative" data-tooltip="Cumulative"
          t-att-class="{ active: settings.cumulated }" t-on-click="() => model.update({ cumulated: !settings.cumulated })"/>
      <button class="btn btn-secondary o_graph_button fa fa-sort-amount-desc" aria-label="Descending" data-tooltip="Descending"
          t-att-class="{ active: settings.order === 'DESC' }" t-on-click="() => model.update({ order: settings.order === 'DESC' ? null : 'DESC' })"/>
      <button class="btn btn-secondary o_graph_button fa fa-sort-amount-asc" aria-label="Ascending" data-tooltip="Ascending"
          t-att-class="{ active: settings.order === 'ASC' }" t-on-click="() => model.update({ order: settings.order === 'ASC' ? null : 'ASC' })"/>
    </div>
  </t>
</templates>
