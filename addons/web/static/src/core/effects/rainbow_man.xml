<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.RainbowMan">
    <div class="o_reward" role="status">
      <div class="o_reward_rainbow">
        <img t-if="props.imgUrl" t-att-src="props.imgUrl" alt=""/>
        <i t-else="" class="fa fa-smile-o"/>
      </div>
      <div class="o_reward_msg_content">
        <t t-if="props.Component" t-component="props.Component" t-props="props.props or {}"/>
        <t t-else="" t-out="props.message"/>
      </div>
    </div>
  </t>
</templates>
