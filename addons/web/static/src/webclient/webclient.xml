<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.WebClient">
    <t t-if="!state.fullscreen">
      <NavBar/>
    </t>
    <ActionContainer/>
    <MainComponentsContainer/>
  </t>
</templates>
