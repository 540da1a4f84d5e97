import { Component, useState } from "@odoo/owl";
import { Dialog } from "@web/core/dialog/dialog";
import { registry } from "@web/core/registry";
import { ErrorHandler } from "@web/core/utils/components";
import type { AnyComponent, Values } from "@web/core/utils/props";

interface Control {
  name: string;
  kind: "text" | "number" | "checkbox" | "json" | "function";
  value: unknown;
}

const KINDS = new Map<unknown, [Control["kind"], unknown]>([
  [String, ["text", "Text"]],
  [Number, ["number", 1]],
  [Boolean, ["checkbox", false]],
  [Array, ["json", []]],
  [Function, ["function", undefined]],
]);

/** A control for each prop of the schema, starting from its default or from a plain value of its type. */
function controlsOf(component: AnyComponent): Control[] {
  const { props = {}, defaultProps = {} } = component as { props?: Values | string[]; defaultProps?: Values };
  const rules = Array.isArray(props)
    ? props.map((name): [string, unknown] => [name.replace("?", ""), { optional: name.endsWith("?") }])
    : Object.entries(props);
  return rules
    .filter(([name]) => name !== "*" && name !== "slots")
    .map(([name, given]) => {
      const rule = (typeof given === "object" && !Array.isArray(given) ? given : { type: given }) as Values;
      const [kind, example] = KINDS.get([rule.type].flat()[0]) ?? ["json", {}];
      return {
        name,
        kind,
        value: defaultProps[name] ?? rule.default ?? (rule.optional ? undefined : example),
      };
    });
}

/** Shows each component of the `webComponents` registry, with props that can be edited. */
export class Gallery extends Component {
  static template = "web.DevMenu.Gallery";
  static components = { Dialog, ErrorHandler };
  static props = { close: Function };

  readonly components = new Map(registry.category<AnyComponent>("webComponents").getEntries());
  readonly state = useState({ key: "", controls: [] as Control[], error: "", lastCall: "", edits: 0 });

  setup(): void {
    const [first] = this.components.keys();
    if (first) this.select(first);
  }

  select(key: string): void {
    Object.assign(this.state, {
      key,
      controls: controlsOf(this.components.get(key)!),
      error: "",
      lastCall: "",
    });
  }

  get shownProps(): Values {
    const noteCall =
      (name: string) =>
      (...args: unknown[]) => {
        this.state.lastCall = `${name}(${args.map(String).join(", ")})`;
      };
    const entries = this.state.controls.map(({ name, kind, value }) => [
      name,
      kind === "function" ? noteCall(name) : value,
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  textOf({ kind, value }: Control): string {
    return kind === "json" ? (JSON.stringify(value) ?? "") : String(value ?? "");
  }

  /** The component starts again, since many read their props only once. */
  edit(control: Control, input: HTMLInputElement): void {
    try {
      const read = {
        checkbox: () => input.checked,
        number: () => Number(input.value),
        json: (): unknown => JSON.parse(input.value),
      };
      control.value = control.kind in read ? read[control.kind as keyof typeof read]() : input.value;
      Object.assign(this.state, { error: "", edits: this.state.edits + 1 });
    } catch (error) {
      this.state.error = `${control.name}: ${(error as Error).message}`;
    }
  }
}
