import type { Scenario } from "./scenario";

const HOOKS = [
  "onWillRender",
  "onRendered",
  "onMounted",
  "onWillPatch",
  "onPatched",
  "onWillUnmount",
  "onWillDestroy",
];

const { port1, port2 } = new MessageChannel();
const drainMicrotasks = () =>
  new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });

/** The DOM as text, with the live state of inputs, and with attributes and classes in a fixed order. */
function describe(node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll("<", "&lt;");
  if (node.nodeType === Node.COMMENT_NODE) return `<!--${node.data}-->`;
  const attributes = [...node.attributes]
    .filter(({ name }) => name !== "xmlns")
    .map(({ name, value }) => (name === "class" ? [...node.classList].sort().join(".") : `${name}=${value}`));
  if (node.localName === "input") attributes.push(`.value=${node.value}`);
  const tag = node instanceof SVGElement ? `svg:${node.localName}` : node.localName;
  return `<${[tag, ...attributes.filter(Boolean).sort()].join(" ")}>${[...node.childNodes].map(describe).join("")}</>`;
}

/** Runs a scenario on a framework, and gives every hook call and every state of the DOM, in order. */
export async function play(owl, scenario: Scenario, fixture: HTMLElement): Promise<string[]> {
  const log: string[] = [];
  const gates: (() => void)[] = [];
  const frames: (() => void)[] = [];
  const instances = [];
  let lastId = 0;
  const row = () => ({ id: ++lastId, v: lastId * 10 });
  const store = owl.reactive({
    a: 0,
    b: 1,
    text: "t",
    box: { v: 1 },
    map: new Map(),
    rows: [row(), row(), row()],
  });

  const all = {};
  const templates = { shared: `<t>${scenario.shared}</t>`, frame: `<em><t t-esc="x"/><t t-out="0"/></em>` };
  scenario.components.forEach((definition, index) => {
    // In Owl, a slot sees a variable that is first set after it, so they are all set first.
    templates[`C${index}`] =
      `<t><t t-set="x" t-value="0"/><t t-set="y" t-value="undefined"/>${definition.template}</t>`;
    all[`C${index}`] = class extends owl.Component {
      static template = `C${index}`;
      static name = `C${index}`;
      static components = all;
      setup() {
        const name = `C${index}#${instances.push(this)}`;
        log.push(`${name} setup`);
        Object.assign(this, { all, plain: 0, html: owl.markup("<s>1</s>2") });
        this.store = owl.useState(store);
        this.state = owl.useState({ n: 0 });
        logHooks(name);
        const delays = { onWillStart: definition.willStart, onWillUpdateProps: definition.willUpdateProps };
        for (const [hook, delay] of Object.entries(delays)) {
          if (delay === "none") continue;
          owl[hook](() => {
            log.push(`${name} ${hook}`);
            if (delay === "microtask") return Promise.resolve().then(() => {});
            if (delay === "gated") return new Promise<void>((resolve) => gates.push(resolve));
          });
        }
        let changes = 1;
        if (definition.selfChange) owl[definition.selfChange](() => void (changes-- > 0 && this.bump()));
      }
      get doubled() {
        return this.state.n * 2;
      }
      bump() {
        this.state.n++;
      }
    };
  });

  const logHooks = (name) => HOOKS.forEach((hook) => owl[hook](() => void log.push(`${name} ${hook}`)));
  Object.assign(templates, {
    Guard: `<t><t t-if="state.failed">failed</t><t t-else="" t-slot="default"/></t>`,
    Risky: `<hr/>`,
  });
  all["Guard"] = class extends owl.Component {
    static template = "Guard";
    setup() {
      logHooks("Guard");
      this.state = owl.useState({ failed: false });
      owl.onError((error) => {
        log.push(`caught ${error.cause?.message}`);
        this.state.failed = true;
      });
    }
  };
  all["Risky"] = class extends owl.Component {
    static template = "Risky";
    setup() {
      const { stage } = this.props;
      const risk = () => {
        if (this.props.b === 3) throw new Error("planned");
      };
      if (stage === "setup") risk();
      else owl[stage](stage === "onWillStart" ? async () => risk() : () => risk());
      logHooks("Risky");
    }
  };

  const app = new owl.App(all["C0"], { templates });
  app.scheduler.requestAnimationFrame = (callback) => frames.push(callback);
  const handleError = app.handleError.bind(app);
  app.handleError = (report) =>
    report.error.message === "planned" ? handleError(report) : log.push(`error: ${report.error.message}`);
  async function frame() {
    await drainMicrotasks();
    for (const callback of frames.splice(0)) callback();
    log.push(describe(fixture));
    await drainMicrotasks();
  }
  async function settle() {
    do {
      for (const release of gates.splice(0)) release();
      await frame();
    } while (gates.length || frames.length);
  }

  const nth = (list, n) => list[n % list.length];
  const alive = (n) =>
    nth(
      instances.filter((one) => ["new", "mounted"].includes(owl.status(one))),
      n,
    );
  const actions = {
    a: (n) => (store.a = n),
    b: (n) => (store.b = n % 4),
    text: (n) => (store.text = `<i>${n}`),
    map: (n) => (n % 3 ? store.map.set("k", n) : store.map.delete("k")),
    box: (n) => (store.box.v = n),
    local: (n) => alive(n).bump(),
    render: (n, m) => Object.assign(alive(n), { plain: m }).render(),
    deep: (n) => alive(n).render(true),
    click: (n) => nth(fixture.querySelectorAll("div, span"), n)?.click(),
    type(n, m) {
      const input = nth(fixture.querySelectorAll("input"), n);
      if (input) Object.assign(input, { value: `typed${m}` }).dispatchEvent(new Event("input"));
    },
    push: () => store.rows.length < 5 && store.rows.push(row()),
    remove: (n) => store.rows.length && store.rows.splice(n % store.rows.length, 1),
    swap(n, m) {
      const { rows } = store;
      const [i, j] = [n % rows.length, m % rows.length];
      if (rows.length) [rows[i], rows[j]] = [rows[j], rows[i]];
    },
    reverse: () => store.rows.reverse(),
    edit: (n) => store.rows.length && nth(store.rows, n).v++,
    replace(n, m) {
      const kept = owl.toRaw(store.rows).filter((_, i) => (n >> i) % 2);
      store.rows = m % 2 ? [...kept.slice(1), row(), ...kept.slice(0, 1)] : [row(), ...kept];
    },
    release: (n) => gates.length && gates.splice(n % gates.length, 1)[0](),
  };

  app.mount(fixture);
  if (scenario.steps[0].m > 1) await settle();
  for (const { action, n, m, then } of scenario.steps) {
    log.push(`> ${action}`);
    actions[action](n, m);
    if (then !== "nothing") await { microtasks: drainMicrotasks, frame, settle }[then]();
  }
  await settle();
  app.destroy();
  log.push(describe(fixture));
  fixture.replaceChildren();
  return log;
}
