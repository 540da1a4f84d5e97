import { colors } from "../../base/output/colors";
import type { Browser, Page } from "playwright-core";
import { givenAddons } from "../../base/project/locate";
import type { Workspace } from "../../pipeline/workspace";
import { printable } from "../../base/output/format";
import { selectTests } from "../../page/test_selection";
import type { TestOptions } from "./command";
import { fullName, runFailure, type Outcome } from "./outcome";
import { openPage } from "./page";
import type { Printer } from "./printer";
import { saveScreenshot } from "./screenshot";
import { menusToVisit, type MenuVisit } from "./smoke_menus";

/** A call that only the addon's Python could answer. Tyto's wrong guess at a field's type is no such excuse. */
const MISSING_MOCK = /No mock answers(?![^\n]*type was guessed)[^\n]*/;
const QUIET_MS = 120;
const ERROR_DIALOG = ".o_error_dialog";
const OUTCOME = ".o_action_manager > *, .modal, .o_notification, body > pre";
const FIRST_RECORD =
  ".o_action_manager :is(.o_data_row .o_data_cell:not(.o_handle_cell), .o_kanban_record:not(.o_kanban_ghost))";

/** Visits screens as a person would, and notes whatever goes wrong on the way. */
class Visitor {
  readonly missingMocks = new Set<string>();
  private errors: string[] = [];
  private pendingRequests = 0;
  private lastActivity = 0;

  constructor(
    private readonly page: Page,
    private readonly printer: Printer,
    private readonly timeout: number,
  ) {
    const count = (change: number) => (request: { url(): string }) => {
      // A long poll never settles.
      if (/poll|websocket/.test(request.url())) return;
      this.pendingRequests = Math.max(0, this.pendingRequests + change);
      this.lastActivity = Date.now();
    };
    page.on("request", count(1)).on("requestfinished", count(-1)).on("requestfailed", count(-1));
    page.on("pageerror", ({ message }) => this.errors.push(message));
    page.setDefaultTimeout(timeout);
  }

  /** Waits until no request has been open for a moment, or until the time is up. */
  private async settle(): Promise<void> {
    const deadline = Date.now() + this.timeout;
    this.lastActivity = Date.now();
    do
      await this.page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 20))),
      );
    while (Date.now() < deadline && (this.pendingRequests || Date.now() - this.lastActivity < QUIET_MS));
  }

  /** Fails with `failure` if the element never comes, since a screen that waits for ever raises no error itself. */
  private async expect(selector: string, failure: string): Promise<void> {
    try {
      await this.page.locator(selector).first().waitFor({ state: "attached" });
    } catch (cause) {
      throw new Error(failure, { cause });
    }
  }

  /** Whether the step went without any error. A missing mock is not the addon's fault, but does end the visit. */
  async step(suite: string[], name: string, act: () => Promise<unknown>): Promise<boolean> {
    const started = Date.now();
    this.errors = [];
    try {
      await act();
      await this.settle();
      this.errors.push(...(await this.page.locator(`${ERROR_DIALOG} .modal-body`).allInnerTexts()));
      const isShown = await this.page.locator(".o_action_manager > *, .modal").count();
      if (!isShown && !this.errors.length && !(await this.page.locator(".o_main_navbar").count()))
        this.errors.push("The page is blank.");
    } catch (error) {
      if (!this.errors.length) this.errors.push((error as Error).message.split("\n")[0]);
    }
    for (const error of this.errors)
      for (const missing of MISSING_MOCK.exec(error) ?? []) this.missingMocks.add(missing);
    const failures = [...new Set(this.errors)]
      .filter((error) => !MISSING_MOCK.test(error))
      .map((message) => ({ message }));
    const screenshot = failures.length
      ? await saveScreenshot(this.page, fullName({ suite, name }))
      : undefined;
    let status: Outcome["status"] = "passed";
    if (failures.length) status = "failed";
    else if (this.errors.length) status = "skipped";
    this.printer.add({
      suite,
      name,
      status,
      failures,
      screenshot,
      calls: [],
      milliseconds: Date.now() - started,
    });
    return status === "passed";
  }

  async visit(origin: string, { path, title }: MenuVisit): Promise<void> {
    const { page } = this;
    const open = async (): Promise<void> => {
      await page.goto(origin + path, { waitUntil: "commit" });
      await page
        .locator(".o_main_navbar, body > pre")
        .first()
        .waitFor({ timeout: 3 * this.timeout });
      this.pendingRequests = 0;
      await this.expect(OUTCOME, "The action never appeared.");
    };
    if (!(await this.step([title], "opens", open)) || (await page.locator(".modal").count())) return;
    const types = await page
      .locator(".o_switch_view:not(.active)")
      .evaluateAll((buttons) =>
        buttons.map(({ className }) => /\bo_(?!switch_view)(\w+)/.exec(className)?.[1]),
      );
    const switchTo = async (type = ""): Promise<void> => {
      const button = `.o_switch_view.o_${type}:not(.active)`;
      await page.locator(button).dispatchEvent("click");
      await this.expect(`body:not(:has(${button})), .modal`, `The ${type} view never appeared.`);
    };
    let hasOpenedRecord = false;
    const openRecord = async (): Promise<void> => {
      if (hasOpenedRecord || !(await page.locator(FIRST_RECORD).count())) return;
      hasOpenedRecord = true;
      const isWell = await this.step([title], "a record", () =>
        page.locator(FIRST_RECORD).first().dispatchEvent("click"),
      );
      if (!types.length) return;
      const back = page.locator("body:not(:has(.modal)) .o_back_button");
      await (isWell && (await back.count()) ? back.first().dispatchEvent("click") : open());
      await this.settle();
    };
    await openRecord();
    for (const type of types)
      if (await this.step([title], `${type} view`, () => switchTo(type))) await openRecord();
    const newButton = page.locator(".o_list_button_add, .o-kanban-button-new");
    if (!hasOpenedRecord && (await newButton.count()))
      await this.step([title], "a new record", () => newButton.first().dispatchEvent("click"));
  }
}

/** Opens each of the addons' menus, every view type there, and one record. */
export async function runSmoke(
  workspace: Workspace,
  launching: Promise<Browser>,
  origin: string,
  options: TestOptions,
  printer: Printer,
): Promise<void> {
  const [page] = await Promise.all([launching.then(openPage), workspace.site("dev")]);
  const visitor = new Visitor(page, printer, options.timeout);
  const selection = selectTests(options.filter ?? "", options.shard?.join("/") ?? "1/1");
  const menus = await menusToVisit(
    page.request,
    origin,
    givenAddons(workspace.project).map(({ name }) => name),
  );
  for (const menu of menus.filter(({ title }) => selection.includes(title))) {
    await visitor
      .visit(origin, menu)
      .catch((error: Error) => printer.add(runFailure("the visit", error.message, [menu.title])));
  }
  if (!selection.counts().matching)
    printer.add(runFailure("finding menus", `No menu matches --filter "${options.filter}".`));
  printer.flush();
  if (visitor.missingMocks.size)
    console.log(
      colors.yellow(printable(["\nCalls that lack a mock:", ...visitor.missingMocks].join("\n  "))) + "\n",
    );
  await page.context().close();
}
