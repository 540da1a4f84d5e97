<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.NotificationWowl">
    <div class="o_notification" role="alert" t-att-class="props.className" t-on-mouseenter="() => props.freeze?.()" t-on-mouseleave="() => props.refresh?.()">
      <span class="o_notification_bar" t-attf-class="bg-{{ props.type }}"/>
      <div class="o_notification_body">
        <h5 t-if="props.title" class="o_notification_title" t-out="props.title"/>
        <div t-if="props.message" class="o_notification_content" t-out="props.message"/>
        <div t-if="props.buttons.length" class="o_notification_buttons">
          <button t-foreach="props.buttons" t-as="button" t-key="button_index" type="button" class="btn btn-sm"
                  t-att-class="button.primary ? 'btn-primary' : 'btn-secondary'" t-on-click="() => button.onClick()">
            <i t-if="button.icon" class="fa me-1" t-att-class="button.icon"/>
            <t t-esc="button.name"/>
          </button>
        </div>
      </div>
      <button type="button" class="o_notification_close btn-close" aria-label="Close" t-on-click="() => props.close()"/>
    </div>
  </t>
</templates>
