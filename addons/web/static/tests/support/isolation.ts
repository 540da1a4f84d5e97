// The runner loads this before any test file, so a test starts clean even if it imports no helper.
// Each `keep…` function notes one kind of state before a test, and puts it back afterwards.
import { App } from "@odoo/owl";
import { Settings } from "luxon";
import QUnit from "qunit";
import sinon from "sinon";
import { browser } from "@web/core/browser/browser";
import { startRouter } from "@web/core/browser/router";
import { registry, Registry } from "@web/core/registry";
import { store } from "@web/core/store/store";
import { resetUser } from "@web/core/user";
import { patch, patchListeners } from "@web/core/utils/patch";
import { session } from "@web/session";
import { resetViewCompilerCache } from "@web/views/view_compiler";
import { afterTest, beginTest, endTest, isInTest } from "./lifecycle";
import { createLocation } from "./location";
import { backend, closeNetwork, track, watchNetwork } from "./network";
import { restorerOf } from "./restore";

let bundlesLoading = 0;
let savedEntries = new Map<Registry, Registry["content"]>();

const registriesIn = (parent: Registry): Registry[] => [
  parent,
  ...Object.values(parent.subRegistries).flatMap(registriesIn),
];

function keepRegistries(): void {
  savedEntries = new Map(registriesIn(registry).map((one) => [one, { ...one.content }]));
  afterTest(() => registriesIn(registry).forEach((one) => (one.content = savedEntries.get(one) ?? {})));
}

/** A lazy bundle runs only once, so what it registers and patches must outlive the test that loads it. */
function spareLazyBundles(): void {
  const { loadBundle } = odoo.tyto;
  odoo.tyto.loadBundle = (name) => {
    bundlesLoading++;
    return track(loadBundle(name).finally(() => bundlesLoading--));
  };
  const { add } = Registry.prototype;
  Registry.prototype.add = function (key, ...rest) {
    add.call(this, key, ...rest);
    if (bundlesLoading) savedEntries.set(this, { ...savedEntries.get(this), [key]: this.content[key] });
    return this;
  };
}

function keepClock(): void {
  const { setTimeout, setInterval, clearTimeout } = window;
  const { defaultZone, defaultLocale, now } = Settings;
  const timers: unknown[] = [];
  const noting =
    (start: (...args: never[]) => unknown) =>
    (...args: never[]) => {
      const timer = start(...args);
      timers.push(timer);
      return timer;
    };
  Object.assign(window, { setTimeout: noting(setTimeout), setInterval: noting(setInterval) });
  afterTest(() => {
    sinon.restore();
    for (const timer of timers) clearTimeout(timer as number);
    Object.assign(window, { setTimeout, setInterval });
    Object.assign(Settings, { defaultZone, defaultLocale, now });
  });
}

function keepStorage(): void {
  for (const storage of [localStorage, sessionStorage]) {
    const entries = Object.entries<string>(storage);
    storage.clear();
    afterTest(() => {
      storage.clear();
      for (const [key, value] of entries) storage.setItem(key, value);
    });
  }
  const cookies = () => document.cookie.split("; ").map((pair) => pair.split("=")[0]);
  const before = cookies();
  afterTest(() => {
    for (const name of cookies()) if (!before.includes(name)) document.cookie = `${name}=; path=/; max-age=0`;
  });
}

function keepDocument(): void {
  const { body, title } = document;
  const { href } = location;
  const { className } = body;
  const children = new Set(body.children);
  patch(browser, { location: createLocation() });
  afterTest(() => {
    for (const child of [...body.children]) if (!children.has(child)) child.remove();
    Object.assign(document, { title });
    body.className = className;
    if (location.href !== href) history.replaceState(null, "", href);
  });
}

function keepBackend(): void {
  const snapshot = backend.snapshot();
  const { uid, values } = backend.session;
  backend.calls.length = 0;
  afterTest(() => {
    backend.restore(snapshot);
    backend.session.uid = uid;
    backend.session.values = values;
  });
}

function keepClient(): void {
  const { debug } = odoo;
  afterTest(restorerOf(session));
  afterTest(restorerOf(store.state));
  afterTest(() => {
    odoo.debug = debug;
    resetUser();
    startRouter();
    resetViewCompilerCache();
  });
}

watchNetwork();
spareLazyBundles();
patchListeners.add((unpatch) => {
  if (isInTest() && !bundlesLoading) afterTest(unpatch);
});

let earlierApps = new Set<App>();

QUnit.hooks.beforeEach(() => {
  beginTest();
  earlierApps = new Set(App.apps);
  for (const keep of [keepClient, keepBackend, keepRegistries, keepStorage, keepDocument, keepClock]) keep();
  afterTest(closeNetwork);
});

QUnit.hooks.afterEach(() => {
  // Components go first, while the patches and services that they were started with are still there.
  for (const app of App.apps) if (!earlierApps.has(app) && app.root) afterTest(() => app.destroy());
  return endTest();
});
