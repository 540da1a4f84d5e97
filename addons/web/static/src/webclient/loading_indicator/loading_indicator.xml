<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.LoadingIndicator">
    <span t-if="state.show" class="o_loading_indicator" role="status"><i class="fa fa-circle-o-notch fa-spin me-2"/>Loading</span>
  </t>
</templates>
