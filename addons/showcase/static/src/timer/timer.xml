<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Timer">
    <div class="o_showcase_timer d-flex align-items-center gap-2">
      <span class="o_showcase_figure me-auto" role="timer" t-esc="time"/>
      <button class="btn btn-primary" t-on-click="() => state.isRunning = !state.isRunning">
        <t t-if="state.isRunning">Pause</t>
        <t t-else="">Start</t>
      </button>
      <button class="btn btn-secondary" t-att-disabled="!state.seconds" t-on-click="() => state.seconds = 0">Reset</button>
    </div>
  </t>
</templates>
