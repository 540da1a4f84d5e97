import { describe, expect, it } from "@odoo/hoot";
import QUnit from "qunit";
import sinon from "sinon";
import { router } from "@web/core/browser/router";
import { registry } from "@web/core/registry";
import { store } from "@web/core/store/store";
import { patch } from "@web/core/utils/patch";
import { session } from "@web/session";

const subject = { word: "plain" };
const backend = odoo.__backend__;

const observe = () => ({
  partners: backend.env().model("res.partner").searchCount(),
  entry: registry.category("leaks").contains("leak"),
  service: registry.category("services").contains("title"),
  word: subject.word,
  elements: document.querySelectorAll(".leak").length,
  isClockFake: "clock" in setTimeout,
  url: location.href,
  route: router.current,
  stored: [localStorage.leak, sessionStorage.leak, document.cookie.includes("leak")],
  names: [session.name, store.state.user.name, "leak" in store.state],
});

let clean;

// Each finds the page clean and leaves it dirty, so their order does not matter.
QUnit.test.each("a test that uses no helper starts clean", [1, 2, 3], async (assert) => {
  await new Promise((resolve) => setTimeout(resolve, 20));
  assert.deepEqual(observe(), (clean ??= observe()));
  backend.env().model("res.partner").create({ name: "Leak" });
  registry.category("leaks").add("leak", 1);
  registry.category("services").remove("title");
  patch(subject, { word: "patched" });
  document.body.append(Object.assign(document.createElement("p"), { className: "leak" }));
  setTimeout(() => (subject.word = "late"), 15);
  sinon.useFakeTimers();
  history.replaceState(null, "", "#leak");
  router.pushState({ action: "leak" });
  localStorage.leak = sessionStorage.leak = document.cookie = "leak=1; path=/";
  session.name = store.state.user.name = store.state.leak = "Leak";
  assert.notDeepEqual(observe(), clean);
});

describe("a patch in a describe", () => {
  patch(subject, { word: "described" });
  for (const name of ["holds for one test", "and for the next"])
    it(name, () => expect(subject.word).toBe("described"));
});

it("and for no other", () => expect(subject.word).toBe("plain"));
