import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { user } from "@web/core/user";
import { CalendarCommonRenderer } from "@web/views/calendar/calendar_common/calendar_common_renderer";
import { CalendarModel } from "@web/views/calendar/calendar_model";

QUnit.module("views: calendar");

const meeting = {
  fields: {
    name: { type: "char" },
    start: { type: "datetime" },
    stop: { type: "datetime" },
    day: { type: "date" },
    hours: { type: "float" },
    allday: { type: "boolean" },
    room: {
      type: "selection",
      selection: [
        ["loft", "Loft"],
        ["barn", "Barn"],
      ],
    },
    host_id: { type: "many2one", relation: "res.partner" },
  },
  records: [
    {
      id: 1,
      name: "Kiln <b>check</b>",
      start: "2024-05-06 23:00:00",
      stop: "2024-05-07 01:00:00",
      day: "2024-05-07",
      hours: 48,
      room: "loft",
    },
    { id: 2, name: "Fair", start: "2024-05-09 01:00:00", stop: "2024-05-10 05:00:00", room: "barn" },
    { id: 3, name: "Later", start: "2024-05-20 01:00:00" },
  ],
};
const followed = {
  fields: {
    user_id: { type: "many2one", relation: "res.users" },
    host_id: { type: "many2one", relation: "res.partner" },
    ticked: { type: "boolean" },
  },
};
const TIMED = `date_start="start" date_stop="stop"`;

async function show(attributes, fields = "") {
  t.useMock({ models: { meeting, followed } });
  await t.startEnv();
  t.setTimeZone("Asia/Tokyo");
  const arch = `<calendar ${attributes}>${fields}</calendar>`;
  await t.mountView({
    type: "calendar",
    resModel: "meeting",
    arch,
    context: { initial_date: "2024-05-08 00:00:00" },
  });
  await t.waitFor(".fc-view");
}

const titles = () => t.texts(".o_event_title").sort();
const stored = (id, ...names) => names.map((name) => t.model("meeting").browse(id).read(names)[0][name]);
const event = (id) => `.o_event[data-event-id="${id}"]`;
const day = (date) => `.fc-daygrid-day[data-date="${date}"]`;

async function setScale(scale) {
  await t.click(".scale_button_selection");
  await t.click(`.o_scale_button_${scale}`);
}

QUnit.test("each scale shows its period, in the user's time zone", async (assert) => {
  await show(TIMED);
  assert.deepEqual(titles(), ["Fair", "Fair", "Kiln <b>check</b>"]);
  assert.strictEqual(t.text(`[data-date="2024-05-07"] ${event(1)} .fc-time`), "08:00");
  await setScale("day");
  assert.deepEqual(titles(), []);
  await t.click(".o_calendar_button_prev");
  assert.strictEqual(t.text(".o_calendar_title"), "May 7, 2024");
  assert.deepEqual(titles(), ["Kiln <b>check</b>"]);
  await setScale("month");
  assert.deepEqual(titles(), ["Fair", "Kiln <b>check</b>", "Later"]);
  await setScale("year");
  await t.click(day("2024-05-20"));
  assert.deepEqual(t.texts(".o_cw_popover_link"), ["10:00Later"]);
});

QUnit.test("the popover shows the arch's fields, and deletes", async (assert) => {
  await show(`${TIMED} mode="month"`, `<field name="room"/><field name="hours" invisible="room == 'loft'"/>`);
  await t.click(event(1));
  const lines = t.texts(".o_cw_body li").map((text) => text.replace(/\s+/g, " "));
  assert.deepEqual(lines, ["May 7, 2024", "08:00 – 10:00 2 hours", "Room Loft"]);
  await t.click(".o_cw_popover_delete");
  await t.click(".modal-footer .btn-primary");
  assert.deepEqual(titles(), ["Fair", "Later"]);
});

QUnit.test("a click on a day creates a record from its name", async (assert) => {
  await show(`${TIMED} mode="month" all_day="allday"`);
  await t.click(day("2024-05-15"));
  await t.click(".o-calendar-quick-create--create-btn");
  assert.strictEqual(t.text(".modal [role=alert]"), "Give it a name first.");
  await t.type(".o-calendar-quick-create--input", "Picnic", { confirm: false });
  await t.press("Enter");
  assert.deepEqual(stored(4, "name", "allday", "start"), ["Picnic", true, "2024-05-14 22:00:00"]);
  assert.strictEqual(t.text(`${day("2024-05-15")} .o_event`), "Picnic");
});

QUnit.test("a refused quick creation goes on in the form", async (assert) => {
  await show(`${TIMED} mode="month" event_open_popup="1"`);
  t.failCall("meeting.create", "The room is taken.");
  await t.click(day("2024-05-15"));
  await t.type(".o-calendar-quick-create--input", "Picnic", { confirm: false });
  await t.press("Enter");
  assert.strictEqual(t.value(".modal [name=name] input"), "Picnic");
  await t.click(".modal .o_form_button_save");
  assert.true(titles().includes("Picnic"));
});

QUnit.test("dragging keeps an event's times, and a refusal puts it back", async (assert) => {
  await show(`${TIMED} mode="month"`);
  await t.drag(event(1), day("2024-05-14"));
  await t.waitFor(`${day("2024-05-14")} ${event(1)}`);
  assert.deepEqual(stored(1, "start", "stop"), ["2024-05-13 23:00:00", "2024-05-14 01:00:00"]);
  await t.drag(`${event(2)} .fc-time`, day("2024-05-16"));
  await t.waitFor(`${day("2024-05-16")} ${event(2)}`);
  assert.deepEqual(stored(2, "start", "stop"), ["2024-05-16 01:00:00", "2024-05-17 05:00:00"]);
  const errors = t.catchErrors();
  t.failCall("meeting.write", "The room is taken.");
  await t.drag(event(3), day("2024-05-22"));
  await t.waitUntil(() => errors.length);
  assert.strictEqual(t.findAll(`${day("2024-05-20")} ${event(3)}`).length, 1);
});

QUnit.test("a date with a duration covers whole days, and is resized", async (assert) => {
  await show(`date_start="day" date_delay="hours" mode="month"`);
  const handle = t.find(`${event(1)} .fc-event-resizer-end`);
  handle.style.cssText = "display: block; right: 0";
  await t.drag(handle, day("2024-05-10"));
  await t.waitUntil(() => stored(1, "hours")[0] !== 48);
  assert.deepEqual(stored(1, "day", "hours"), ["2024-05-07", 96]);
});

QUnit.test("filters list the values on show, in their events' colours", async (assert) => {
  await show(`${TIMED} mode="month" color="room"`, `<field name="room" filters="1"/>`);
  assert.deepEqual(t.texts(".o_cw_filter_title"), ["Barn", "Loft", "None"]);
  const colorOf = (target) => getComputedStyle(t.find(target)).getPropertyValue("--o-event-color");
  assert.strictEqual(colorOf(event(1)), colorOf("[data-value=loft]"));
  assert.notStrictEqual(colorOf(event(1)), colorOf(event(2)));
  await t.click("[data-value=loft] input");
  await t.click(".o_calendar_button_next");
  await t.click(".o_calendar_button_prev");
  assert.deepEqual(titles(), ["Fair", "Later"]);
});

QUnit.test("a saved filter starts with the user, and keeps what they add", async (assert) => {
  await show(
    `${TIMED} mode="month"`,
    `<field name="host_id" write_model="followed" write_field="host_id" filter_field="ticked"/>`,
  );
  const [owl] = t.seed("res.partner", [{ name: "Barn Owl" }]);
  t.model("meeting").browse(2).write({ host_id: owl });
  assert.deepEqual(titles(), []);
  await t.type(".o_calendar_filter .o-autocomplete input", "Barn", { confirm: false });
  await t.click(".o-autocomplete--dropdown-item:contains(Barn Owl)");
  assert.deepEqual(titles(), ["Fair"]);
  await t.click(`[data-value="${owl}"] input`);
  const [saved] = t.model("followed").search([]).read(["user_id", "ticked"]);
  assert.deepEqual([saved.user_id[0], saved.ticked, titles()], [user.userId, false, []]);
  await t.click("[data-value=all] input");
  assert.strictEqual(titles().length, 3);
});

QUnit.test("an addon changes the grid's options and what is written", async (assert) => {
  t.patch(CalendarCommonRenderer.prototype, {
    get options() {
      return { ...super.options, slotDuration: "02:00" };
    },
  });
  t.patch(CalendarModel.prototype, {
    buildRawRecord(...args) {
      return { ...super.buildRawRecord(...args), room: "barn" };
    },
  });
  await show(`${TIMED} event_open_popup="1"`);
  assert.strictEqual(t.findAll(".fc-timegrid-slot-lane").length, 12);
  await t.click(".o-calendar-button-new");
  assert.strictEqual(t.find(".modal [name=room] select").selectedOptions[0].text, "Barn");
});

QUnit.test("a mistake in the arch names its attribute", async (assert) => {
  await assert.rejects(show(`date_start="start" color="shade"`), /color="shade" is not a field of meeting/);
});
