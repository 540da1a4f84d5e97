import fc from "fast-check";

const pick = fc.constantFrom;

/** Expressions that every template can read. `x` and `y` are template variables. */
const value = pick(
  "store.a",
  "store.b",
  "state.n",
  "props.p",
  "x",
  "y",
  "this.doubled",
  "store.a + state.n",
  "store.text",
  "props.item and props.item.v",
  "store.map.get('k')",
  "plain",
  "`${store.b}!`",
  "[store.a, 1].map((z) => z * 2).join()",
);
const condition = pick(
  "store.a % 2",
  "store.b gt 1",
  "state.n % 2 === 0",
  "props.p",
  "!x",
  "store.a lt store.b",
);
const key = pick("store.a % 2", "state.n", "store.b gt 1");

const attribute = fc.oneof(
  value.map((v) => `t-att-title="${v}"`),
  value.map((v) => `t-attf-data-x="a-{{${v.replace(/`.*`/, "1")}}}"`),
  condition.map((c) => `class="fixed" t-att-class="{'on': ${c}, 'p q': store.a}"`),
  condition.map((c) => `t-att-class="(${c}) ? 'yes  big' : 'no big'"`),
  value.map((v) => `t-att="{'data-y': ${v}}"`),
  pick(`t-on-click="bump"`, `t-on-click.stop="() => store.a++"`, `t-on-click.self="bump"`, `id="i"`, "", ""),
);

const leaf = fc.oneof(
  pick("text", " two  words ", "\n  ", "<br/>", "<!-- note -->", "&lt;b&gt;", `<t t-out="html"/>`),
  value.map((v) => `<t t-esc="${v}"/>`),
  value.map((v) => `<b t-esc="${v}">none</b>`),
  value.map((v) => `<t t-out="${v}"/>`),
  // Owl never runs a t-set that ends a template, so text follows it.
  fc.tuple(pick("x", "y"), value).map(([name, v]) => `<t t-set="${name}" t-value="${v}"/>.`),
  value.map((v) => `<t t-set="body"><i t-esc="${v}"/></t><t t-out="body"/>`),
  value.map((v) => `<input t-att-value="${v}" t-att-disabled="store.a % 2"/>`),
  pick(`<input t-model="store.text"/>`, `<svg><circle t-if="store.b" t-att-r="store.a"/></svg>`),
);

interface Room {
  /** The components that may be used: later ones only, so that nothing is endless. */
  children: number[];
  depth: number;
  /** The variable of the loop around, if any. */
  item?: string;
  /** Owl tells the components of a slot apart by the innermost loop key alone. */
  allowsSlot: boolean;
  allowsCall: boolean;
}

const rooms = new Map<string, fc.Arbitrary<string>>();

function content(room: Room): fc.Arbitrary<string> {
  const id = JSON.stringify(room);
  if (!rooms.has(id))
    rooms.set(
      id,
      fc.array(node(room), { minLength: 1, maxLength: 3 }).map((all) => all.join("")),
    );
  return rooms.get(id)!;
}

function component(room: Room, inner: fc.Arbitrary<string> | null) {
  const name = pick(...room.children.map((index) => `C${index}`));
  const props = fc.oneof(
    value.map((v) => `p="${v}"`),
    pick("", `p="1" f.bind="bump"`, `f="() => 1"`, `f.alike="() => 1"`, `t-props="{p: store.b}"`),
    pick(`item="${room.item ?? "store.box"}"`),
  );
  const plain = fc.tuple(name, props).map(([n, p]) => `<${n} ${p}/>`);
  if (!inner) return plain;
  return fc.oneof(
    plain,
    plain,
    fc.tuple(name, props, key).map(([n, p, k]) => `<${n} ${p} t-key="${k}"/>`),
    fc
      .tuple(name, name, props)
      .map(([a, b, p]) => `<t t-component="store.a % 2 ? all.${a} : all.${b}" ${p}/>`),
    fc.tuple(name, props, inner).map(([n, p, body]) => `<${n} ${p}>${body}</${n}>`),
    fc
      .tuple(name, inner, inner)
      .map(([n, a, b]) => `<${n}><t t-set-slot="side" t-slot-scope="s"><t t-esc="s.v"/>${a}</t>${b}</${n}>`),
  );
}

function node(room: Room): fc.Arbitrary<string> {
  const options = [
    leaf,
    ...(room.item ? [pick(`<t t-esc="${room.item}.v"/>`, `<t t-esc="${room.item}_index"/>`)] : []),
  ];
  const deeper = { ...room, depth: room.depth - 1 };
  const inner = room.depth ? content(deeper) : null;
  if (room.children.length) options.push(...Array(3).fill(component(room, inner)));
  if (room.children.length) {
    const stage = pick("setup", "onWillStart", "onWillRender");
    options.push(stage.map((one) => `<Guard><Risky stage="'${one}'" b="store.b"/></Guard>`));
  }
  if (room.allowsSlot)
    options.push(pick(`<t t-slot="default"/>`, `<t t-slot="side" v="state.n">no side</t>`));
  if (!inner) return fc.oneof(...options);
  const item = `item${room.depth}`;
  return fc.oneof(
    ...options,
    fc.tuple(pick("div", "span"), attribute, inner).map(([tag, a, body]) => `<${tag} ${a}>${body}</${tag}>`),
    fc.tuple(condition, inner).map(([c, body]) => `<t t-if="${c}">${body}</t>`),
    fc
      .tuple(condition, condition, inner, inner, inner)
      .map(([c, d, a, b, e]) => `<p t-if="${c}">${a}</p><t t-elif="${d}">or ${b}</t><t t-else="">${e}</t>`),
    // Each loop follows some text, because Owl misplaces what replaces output that starts with an empty list.
    fc
      .tuple(pick("t", "li"), content({ ...deeper, item, allowsSlot: false }))
      .map(
        ([tag, body]) =>
          `[<${tag} t-foreach="store.rows" t-as="${item}" t-key="${item}.id">:${body}</${tag}>`,
      ),
    fc
      .tuple(key, content({ ...deeper, children: [], allowsSlot: false, allowsCall: false }))
      .map(([k, body]) => `<u t-key="${k}">${body}</u>`),
    inner.map((body) => `<t t-tag="store.a > 9 ? 'h1' : 'h2'">${body}</t>`),
    ...(room.allowsCall
      ? [
          pick(`<t t-call="shared"/>`, `<t t-call="{{store.a % 2 ? 'shared' : 'frame'}}"><i/></t>`),
          fc
            .tuple(value, inner)
            .map(([v, body]) => `<t t-call="frame"><t t-set="x" t-value="${v}"/>-${body}</t>`),
        ]
      : []),
  );
}

/** A gated hook waits until a step releases it. */
const delay = pick("none", "none", "sync", "microtask", "gated");
const COUNT = 4;
const after = (index: number) => Array.from({ length: COUNT - 1 - index }, (_, i) => index + 1 + i);

const definition = (index: number) =>
  fc.record({
    template: content({
      children: after(index),
      depth: index < 2 ? 2 : 1,
      allowsSlot: index > 0,
      allowsCall: true,
    }),
    willStart: delay,
    willUpdateProps: delay,
    /** A hook in which the component changes its own state, once. */
    selfChange: pick(null, null, null, "onMounted", "onPatched", "onWillUpdateProps", "onWillPatch"),
  });

const small = fc.nat(7);
const step = fc.record({
  action: pick(
    ...["a", "a", "b", "b", "text", "map", "box", "local", "local", "render", "deep", "click", "type"],
    ...["push", "remove", "swap", "reverse", "edit", "replace", "release", "release"],
  ),
  n: small,
  m: small,
  then: pick("nothing", "microtasks", "microtasks", "frame", "frame", "settle"),
});

export const scenarios = fc.record({
  components: fc.tuple(...Array.from({ length: COUNT }, (_, index) => definition(index))),
  shared: content({ children: [], depth: 1, allowsSlot: false, allowsCall: false }),
  steps: fc.array(step, { minLength: 4, maxLength: 16, size: "max" }),
});

export type Scenario = typeof scenarios extends fc.Arbitrary<infer T> ? T : never;
