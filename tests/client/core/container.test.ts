import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { Registry, registry } from "@web/core/registry";
import { patch } from "@web/core/utils/patch";

QUnit.module("core: registries, services and patches");

const services = registry.category("services");

QUnit.test("a registry orders by sequence, and announces each change", (assert) => {
  const fruits = new Registry("fruits");
  fruits.addEventListener("UPDATE", ({ detail }) => assert.step(`${detail.operation} ${detail.key}`));
  fruits.add("pear", 1).add("apple", 2, { sequence: 1 }).add("apple", 3, { force: true });
  assert.deepEqual(fruits.getAll(), [3, 1]);
  assert.throws(() => fruits.add("pear", 4), /force: true/);
  assert.throws(() => fruits.get("peer"), /Did you mean "pear"/);
  assert.strictEqual(fruits.get("constructor", null), null);
  fruits.remove("pear");
  assert.verifySteps(["add pear", "add apple", "add apple", "delete pear"]);
});

QUnit.test("services start after their dependencies, late ones too", async (assert) => {
  services.add("second", { dependencies: ["first"], start: (_, { first }) => first + 1 });
  services.add("first", { start: async () => 1 });
  const env = await t.startEnv();
  services.add("third", { dependencies: ["second"], start: (_, { second }) => second + 1 });
  await t.settle();
  assert.deepEqual([env.services.second, env.services.third], [2, 3]);
});

QUnit.test("a missing dependency and a cycle are named, and the rest start", async (assert) => {
  const errors = t.catchErrors();
  services.add("needy", { dependencies: ["orn"], start() {} });
  services
    .add("hen", { dependencies: ["egg"], start() {} })
    .add("egg", { dependencies: ["hen"], start() {} });
  const env = await t.startEnv();
  await t.waitUntil(() => errors.length === 2);
  assert.true(/"needy" cannot start.*Did you mean "orm"/.test(errors.join()));
  assert.true(errors.join().includes("hen → egg → hen"));
  assert.true("action" in env.services);
});

QUnit.test("patches stack through super, and come off in any order", (assert) => {
  class Base {
    word() {
      return "a";
    }
  }
  class Child extends Base {}
  const undo = ["b", "c"].map((letter) =>
    patch(Child.prototype, {
      word() {
        return super.word() + letter;
      },
    }),
  );
  assert.strictEqual(new Child().word(), "abc");
  undo[0]();
  assert.strictEqual(new Child().word(), "ac");
  undo[1]();
  assert.deepEqual(Object.getOwnPropertyNames(Child.prototype), ["constructor"]);
  assert.throws(() => patch(Child.prototype, "name", {}), /before Odoo 17/);
});

QUnit.test("patching a getter keeps its setter", (assert) => {
  let stored = 1;
  const target = Object.defineProperty({}, "n", {
    get: () => stored,
    set: (n) => (stored = n),
    configurable: true,
  });
  patch(target, {
    get n() {
      return super.n * 10;
    },
  });
  target.n = 2;
  assert.strictEqual(target.n, 20);
});
