import { App, Component, xml } from "@odoo/owl";
import QUnit from "qunit";

let apps: App[] = [];
let restore: (() => void)[] = [];

/** A module whose apps are destroyed after each test. */
export function suite(name: string, body: () => void) {
  QUnit.module(`framework: ${name}`, (hooks) => {
    hooks.afterEach(() => {
      for (const app of apps) app.destroy();
      for (const undo of restore) undo();
      apps = [];
      restore = [];
    });
    body();
  });
}

export const fixture = () =>
  document.querySelector("#qunit-fixture")!.appendChild(document.createElement("div"));

/** Waits until the renders asked for so far have reached the DOM. */
export async function settle() {
  for (let i = 0; i < 2; i++) await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
}

/** A component class. `setup` may return fields to put on the instance. */
export function define(template: string, setup: (self) => object | void = () => {}, statics = {}) {
  class Subject extends Component {
    setup() {
      Object.assign(this, setup(this));
    }
  }
  Object.defineProperty(Subject, "name", { writable: true });
  return Object.assign(Subject, { template: xml`${template}` }, statics);
}

export async function show(Root, config = {}) {
  const el = fixture();
  const app = new App(Root, config);
  apps.push(app);
  return { app, el, root: await app.mount(el) };
}

/** The HTML that a template gives with these fields. */
export async function html(template: string, fields = {}, config = {}) {
  const { el } = await show(
    define(template, () => fields),
    config,
  );
  return el.innerHTML;
}

/** The error with which mounting fails. */
export const failure = (Root, config = {}) =>
  show(Root, config).then(
    () => Promise.reject(new Error("It mounted")),
    (error) => error,
  );

/** Collects the errors that reach the page during this test, instead of failing on them. */
export function uncaughtErrors(): Error[] {
  const errors: Error[] = [];
  const original = QUnit.onUncaughtException;
  QUnit.onUncaughtException = (error) => void errors.push(error);
  restore.push(() => (QUnit.onUncaughtException = original));
  return errors;
}
