import { computed, markRaw, onRendered, reactive, toRaw, useState } from "@odoo/owl";
import fc from "fast-check";
import QUnit from "qunit";
import { define, settle, show, suite } from "./support";

/** How often an observer that has done `read` hears of `write`. */
function calls(target, read, write) {
  let count = 0;
  read(reactive(target, () => count++));
  write(reactive(target));
  return count;
}

suite("reactivity", () => {
  QUnit.test("an observer hears once, and only of what it read", (assert) => {
    assert.strictEqual(
      calls(
        { a: { b: 1 } },
        (s) => s.a.b,
        (s) => (s.a.b++, s.a.b++),
      ),
      1,
    );
    assert.strictEqual(
      calls(
        { a: 1, b: 1 },
        (s) => s.a,
        (s) => ((s.a = 1), s.b++),
      ),
      0,
    );
    assert.strictEqual(
      calls(
        { a: NaN },
        (s) => s.a,
        (s) => (s.a = NaN),
      ),
      0,
    );
    assert.strictEqual(
      calls({}, Object.keys, (s) => (s.a = 1)),
      1,
    );
  });

  QUnit.test("getters and setters of a class work through the proxy", (assert) => {
    class Cart {
      items = [1];
      get total() {
        return this.items.length;
      }
      set last(item) {
        this.items.push(item);
      }
    }
    assert.strictEqual(
      calls(
        new Cart(),
        (cart) => cart.total,
        (cart) => (cart.last = 2),
      ),
      1,
    );
  });

  QUnit.test("frozen, raw and built-in objects are left as they are", (assert) => {
    const [inner, raw, date] = [{}, markRaw({}), new Date()];
    const state = reactive({ frozen: Object.freeze({ inner }), raw, date });
    assert.true(state.frozen.inner === inner && state.raw === raw && state.date === date);
    assert.strictEqual(reactive(state), state);
    assert.throws(() => reactive(date), /Cannot make the given value reactive/);
  });

  QUnit.test("an item is found by any of its proxies, or raw", (assert) => {
    const item = {};
    const state = reactive({ list: [item], set: new Set([item]), weak: new WeakMap([[item, 1]]) });
    const other = reactive(item, () => {});
    assert.deepEqual(
      [state.list.indexOf(item), state.list.includes(other), state.set.has(other), state.weak.get(other)],
      [0, true, true, 1],
    );
    assert.strictEqual(toRaw(state.list.find(() => true)), item);
  });

  const n = fc.nat(4);
  const kinds = {
    array: {
      make: () => [1, 2, 3],
      reads: [
        (a, i) => a[i],
        (a) => a.length,
        (a) => [...a],
        (a) => a.map(String),
        (a, i) => a.indexOf(i),
        (a, i) => i in a,
        (a) => Object.keys(a),
        (a, i) => a.find((x) => x > i),
      ],
      writes: [
        (a, i, j) => (a[i] = j),
        (a, i) => (a.length = i),
        (a, i) => a.push(i),
        (a) => a.pop(),
        (a) => a.shift(),
        (a, i) => a.unshift(i),
        (a, i, j) => a.splice(i - 2, j),
        (a, i, j) => a.splice(i, 1, j),
        (a) => a.reverse(),
        (a, i) => delete a[i],
      ],
    },
    map: {
      make: () => new Map([[1, 1]]),
      reads: [(m, i) => m.get(i), (m, i) => m.has(i), (m) => m.size, (m) => [...m], (m) => [...m.values()]],
      writes: [
        (m, i, j) => m.set(i, j || undefined),
        (m, i, j) => m.set(0, 0).set(i, j),
        (m, i) => m.delete(i),
        (m) => m.clear(),
      ],
    },
    set: {
      make: () => new Set([1]),
      reads: [(s, i) => s.has(i), (s) => s.size, (s) => [...s]],
      writes: [(s, i) => s.add(i), (s, i) => s.delete(i), (s) => s.clear()],
    },
    object: {
      make: () => ({ 1: 1 }),
      reads: [(o, i) => o[i], (o, i) => i in o, (o) => ({ ...o }), (o) => [o[0], o[1], o[2], o[3], o[4]]],
      writes: [(o, i, j) => (o[i] = j), (o, i) => delete o[i]],
    },
  };

  QUnit.test.each(
    "no observer misses a change, however many there are",
    kinds,
    (assert, { make, reads, writes }) => {
      const staysCurrent = (readers, changes) => {
        const [target, model] = [make(), make()];
        const views = readers.map(([read, i]) => {
          const view = { isStale: true, value: "", expected: () => JSON.stringify(read(model, i)) };
          const proxy = reactive(target, () => (view.isStale = true));
          return () => {
            if (view.isStale) Object.assign(view, { isStale: false, value: JSON.stringify(read(proxy, i)) });
            return view.value === view.expected();
          };
        });
        return changes.every(([write, i, j]) => {
          write(reactive(target), i, j);
          write(model, i, j);
          return views.every((isRight) => isRight());
        });
      };
      const property = fc.property(
        fc.array(fc.tuple(fc.constantFrom(...reads), n), { maxLength: 40, size: "max" }),
        fc.array(fc.tuple(fc.constantFrom(...writes), n, n)),
        staysCurrent,
      );
      assert.strictEqual(fc.stringify(fc.check(property, { seed: 1, numRuns: 400 }).counterexample), "null");
    },
  );

  QUnit.test("of many rows on one store, only the one concerned renders", async (assert) => {
    const store = reactive({ marks: {} });
    let renders = 0;
    const Row = define(
      `<t t-esc="store.marks[props.id]"/>`,
      () => (onRendered(() => renders++), { store: useState(store) }),
    );
    const ids = Array.from({ length: 2000 }, (_, id) => id);
    const { el } = await show(
      define(`<Row t-foreach="ids" t-as="id" t-key="id" id="id"/>`, () => ({ ids }), { components: { Row } }),
    );
    store.marks[1234] = "x";
    await settle();
    assert.deepEqual([el.textContent, renders], ["x", 2001]);
  });

  QUnit.test("computed is lazy and cached, through other computed values too", (assert) => {
    const state = reactive({ n: 1, other: 0 });
    const double = computed(() => (assert.step("double"), state.n * 2));
    const label = computed(() => `=${double()}`);
    assert.verifySteps([]);
    assert.deepEqual([double(), label(), state.other++, label()], [2, "=2", 0, "=2"]);
    state.n = 2;
    state.n = 3;
    assert.verifySteps(["double"]);
    assert.strictEqual(label(), "=6");
    assert.verifySteps(["double"]);
  });

  QUnit.test("a component follows a computed value that was already cached", async (assert) => {
    const state = reactive({ n: 1 });
    const double = computed(() => state.n * 2);
    double();
    const { el } = await show(define(`<t t-esc="double()"/>`, () => ({ double })));
    for (const n of [2, 3]) {
      state.n = n;
      await settle();
      assert.strictEqual(el.textContent, `${n * 2}`);
    }
  });
});
