import { after, describe, expect, getFixture, test } from "@odoo/hoot";
import * as dom from "@odoo/hoot-dom";
import * as mock from "@odoo/hoot-mock";
import { DateTime } from "luxon";
import { contains, getService, mountWithCleanup } from "@web/../tests/web_test_helpers";
import { hasTouch, isMacOS } from "@web/core/browser/feature_detection";

/** Makes a step of each such event, with the id of its target. */
function stepEvents(types: string, describe = (event) => `${event.type} ${event.target.id}`) {
  for (const type of types.split(" "))
    dom.on(getFixture(), type, (event) => expect.step(describe(event)), true);
}

test("queries", async () => {
  await mountWithCleanup(`<p id="a" style="width: 40px">One</p><p id="b">Two</p><input value="x"/>`);
  expect(dom.queryAll("p")).toHaveLength(2);
  expect(dom.queryFirst("p")).toBe(dom.queryOne("#a"));
  expect(dom.queryFirst("i")).toBe(null);
  expect(() => dom.queryOne("p")).toThrow("but 2 do");
  expect([dom.queryText("#b"), dom.queryRect("#a").width]).toEqual(["Two", 40]);
  expect([dom.queryAllAttributes("p", "id"), dom.queryAllProperties("p", "id")]).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
  expect(dom.queryAllValues("input")).toEqual(["x"]);
});

test("waitFor and waitForNone follow the page", async () => {
  const late = document.createElement("hr");
  setTimeout(() => getFixture().append(late), 20);
  expect(await dom.waitFor("hr")).toBe(late);
  setTimeout(() => late.remove(), 20);
  await dom.waitForNone("hr");
  expect(late.isConnected).toBe(false);
});

describe("the pointer", () => {
  test("hovers, presses and leaves", async () => {
    await mountWithCleanup(`<button id="a">A</button>`);
    stepEvents("mouseover mouseout pointerdown pointerup click dblclick");
    await dom.hover("#a");
    await dom.pointerDown("#a");
    expect.verifySteps(["mouseover a", "pointerdown a"]);
    expect("#a").toBeFocused();
    await dom.pointerUp("#a");
    await dom.leave();
    expect.verifySteps(["pointerup a", "click a", "mouseout a"]);
    await dom.dblclick("#a");
    const click = ["pointerdown a", "pointerup a", "click a"];
    expect.verifySteps(["mouseover a", ...click, ...click, "dblclick a"]);
  });

  test("checks, selects and scrolls", async () => {
    await mountWithCleanup(`<input id="a" type="checkbox"/><select id="b"><option value="1"/><option value="2"/></select>
      <div id="c" style="height: 20px; overflow: auto"><div style="height: 99px"/></div>`);
    stepEvents("change");
    await dom.check("#a");
    await dom.check("#a");
    await dom.select(2, { target: "#b" });
    await dom.scroll("#c", { top: 30 });
    expect.verifySteps(["change a", "change b"]);
    expect("#a").toBeChecked();
    expect("#b").toHaveValue("2");
    expect("#c").toHaveProperty("scrollTop", 30);
  });

  test("never follows a link, even one whose event is stopped", async () => {
    await mountWithCleanup(`<a href="#plain">A</a><div t-on-click.stop=""><a href="#stopped">B</a></div>`);
    for (const link of dom.queryAll("a")) await contains(link).click();
    expect(location.hash).toBe("");
  });

  test("gives files to the input that the page opened, however late", async () => {
    await mountWithCleanup(`<button>Upload</button><input type="file" hidden="hidden"/>`);
    await expect(dom.setInputFiles([])).rejects.toThrow("No file input");
    dom.on("button", "click", () => queueMicrotask(() => dom.queryOne("input").click()));
    stepEvents("change", (event) => event.target.files[0].name);
    await dom.click("button");
    await dom.setInputFiles(new File(["hoot"], "owl.txt"));
    expect.verifySteps(["owl.txt"]);
  });

  test("drags a draggable element with the browser's own events", async () => {
    await mountWithCleanup(
      `<p id="a" draggable="true">A</p><p id="b">B</p><p id="c" t-on-dragover.prevent="">C</p>`,
    );
    dom.on("#a", "dragstart", (event) => event.dataTransfer.setData("text", "owl"));
    stepEvents("drop dragend", (event) => `${event.type} ${event.dataTransfer.getData("text")}`);
    await (await dom.drag("#a")).drop("#b");
    expect.verifySteps(["dragend owl"]);
    await contains("#a").dragAndDrop("#c");
    expect.verifySteps(["drop owl", "dragend owl"]);
  });
});

test("a key that is down modifies other events", async () => {
  await mountWithCleanup(`<p id="a">A</p>`);
  stepEvents("click paste", (event) => `${event.constructor.name} ${event.shiftKey}`);
  await dom.keyDown("shift");
  await dom.click("#a");
  await dom.keyUp("shift");
  await dom.click("#a");
  await dom.manuallyDispatchProgrammaticEvent(dom.queryOne("#a"), "paste");
  expect.verifySteps(["MouseEvent true", "MouseEvent false", "ClipboardEvent undefined"]);
});

test("resize makes the client small, for this test", async () => {
  after(() => expect(innerWidth).toBeGreaterThan(400));
  await mountWithCleanup(`<p>A</p>`);
  await dom.resize({ width: 400 });
  expect([getService("ui").isSmall, dom.queryRect(getFixture()).width]).toEqual([true, 400]);
});

test("the device and the time zone", () => {
  for (const isApple of [true, false]) {
    mock.mockUserAgent(isApple ? "mac" : "windows");
    mock.mockTouch(isApple);
    expect([isMacOS(), hasTouch()]).toEqual([isApple, isApple]);
  }
  mock.mockTimeZone(-5);
  expect(DateTime.now().hour).toBe(4);
});

test("tick runs the timers without a delay", async () => {
  for (const delay of [0, 5000]) setTimeout(() => expect.step(delay), delay);
  await mock.tick();
  expect.verifySteps([0]);
});

test("advanceTime goes no further than it is told", async () => {
  setTimeout(() => expect.step("due"), 1000);
  await mock.advanceTime(999);
  expect.verifySteps([]);
  await mock.advanceTime(1);
  expect.verifySteps(["due"]);
});

test("animations are turned off", async () => {
  await mountWithCleanup(`<p class="fade">A</p>`);
  mock.disableAnimations();
  expect("p").toHaveStyle({ "transition-duration": "0s" });
});
