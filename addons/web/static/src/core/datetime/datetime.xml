<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.DateTimePicker">
    <div t-ref="root" class="o_datetime_picker">
      <t t-set="shown" t-value="days"/>
      <div class="o_datetime_picker_header">
        <button type="button" class="fa fa-angle-double-left" aria-label="Previous year" t-on-click="() => this.move({ years: -1 })"/>
        <button type="button" class="o_previous fa fa-angle-left" aria-label="Previous month" t-on-click="() => this.move({ months: -1 })"/>
        <strong class="o_header_part" aria-live="polite" t-esc="cursor.toFormat('LLLL y')"/>
        <button type="button" class="o_next fa fa-angle-right" aria-label="Next month" t-on-click="() => this.move({ months: 1 })"/>
        <button type="button" class="fa fa-angle-double-right" aria-label="Next year" t-on-click="() => this.move({ years: 1 })"/>
      </div>
      <div class="o_date_picker" t-on-keydown="onKeydown">
        <span t-foreach="shown.slice(0, 7)" t-as="day" t-key="day_index" class="o_day_of_week_cell" t-esc="day.weekdayShort"/>
        <button t-foreach="shown" t-as="day" t-key="day_index" type="button" class="o_date_item_cell" t-att-tabindex="day.hasSame(cursor, 'day') ? '0' : '-1'"
                t-att-class="{ o_out_of_range: day.month !== cursor.month, o_today: day.hasSame(today, 'day'), o_selected: props.value and day.hasSame(props.value, 'day') }"
                t-att-aria-label="day.toFormat('DDDD')" t-att-disabled="!isAllowed(day)" t-on-click="() => this.selectDay(day)" t-esc="day.day"/>
      </div>
      <input t-if="props.type === 'datetime'" type="time" class="o_time_picker form-control mt-2" aria-label="Time"
             t-att-value="props.value ? props.value.toFormat('HH:mm') : ''" t-on-change="(ev) => this.selectTime(ev.target.value)"/>
    </div>
  </t>

  <t t-name="web.DateTimePicker.beside">
    <div t-if="picker.state.isOpen" t-ref="picker" class="o_popover popover" t-on-keydown="picker.onKeydown" t-on-click.stop="() => {}">
      <DateTimePicker t-props="pickerProps" onSelect="picker.onSelect"/>
    </div>
  </t>

  <t t-name="web.DateTimeInput">
    <input t-ref="input" type="text" class="o_datetime_input o_input" autocomplete="off" t-att-class="props.class" t-att-id="props.id" t-att-disabled="props.disabled"
           t-att-placeholder="props.placeholder" t-on-click="picker.open" t-on-keydown="picker.onKeydown" t-on-change="onTextChange"/>
    <t t-call="web.DateTimePicker.beside"/>
  </t>
</templates>
