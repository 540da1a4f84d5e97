import { expect, test } from "@odoo/hoot";
import { queryAllTexts } from "@odoo/hoot-dom";
import { runAllTimers } from "@odoo/hoot-mock";
import { Dialogs } from "@showcase/dialogs/dialogs";
import { Notifications } from "@showcase/notifications/notifications";
import { TodoList } from "@showcase/todo_list/todo_list";
import { contains, mockService, mountWithCleanup } from "@web/../tests/web_test_helpers";

test("tasks are added, ticked and removed", async () => {
  await mountWithCleanup(TodoList);
  await contains("input:first").edit("Feed the owl", { confirm: "enter" });
  expect("small").toHaveText("2 left");
  await contains("li:last input").check();
  expect("small").toHaveText("1 left");
  await contains("li:first button").click();
  expect(queryAllTexts("li")).toEqual(["Edit todo_list.xml, and save", "Feed the owl"]);
});

test("only a sticky notification stays", async () => {
  await mountWithCleanup(Notifications);
  await contains("button:contains(Warning)").click();
  await contains("button:contains(Sticky)").click();
  expect(".o_notification").toHaveCount(2);
  await runAllTimers();
  expect(".o_notification_content").toHaveText("This stays until you answer.");
});

test("the dialogs give their answers", async () => {
  mockService("notification", { add: (text) => expect.step(text) });
  await mountWithCleanup(Dialogs);
  await contains("button:contains(confirm)").click();
  await contains(".modal-footer .btn-primary").click();
  await contains("button:contains(feedback)").click();
  await contains(".o_showcase_rating button:eq(3)").click();
  await contains("button:contains(Send)").click();
  expect(".modal").toHaveCount(0);
  expect.verifySteps(["You confirmed.", "You gave 4 of 5."]);
});
