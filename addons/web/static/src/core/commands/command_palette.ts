import { Component, onWillStart, useEffect, useRef, useState } from "@odoo/owl";
import type { Env } from "@web/env";
import { Dialog } from "../dialog/dialog";
import { registry } from "../registry";
import { KeepLast } from "../utils/concurrency";
import { useAutofocus } from "../utils/hooks";
import { required, type PropsOf } from "../utils/props";
import { fuzzyLookup } from "../utils/search";
import type { Command, PaletteConfig } from "./command_service";

const MAX_COMMANDS = 100;

const props = {
  config: required<PaletteConfig>(Object),
  activeElement: required<ParentNode>(),
  close: required<() => void>(Function),
};

const setups = registry.category<{ name?: string; placeholder?: string; emptyMessage?: string }>(
  "command_setup",
);

export class CommandPalette extends Component<PropsOf<typeof props>, Env> {
  static template = "web.CommandPalette";
  static components = { Dialog };
  static props = props;
  declare state: { commands: Command[]; selected: number; namespace: string; searchValue: string };
  private keepLast = new KeepLast();
  private searching?: Promise<void>;

  setup() {
    this.state = useState({ commands: [], selected: 0, namespace: "default", searchValue: "" });
    const root = useRef("root");
    useAutofocus();
    onWillStart(() => this.search(this.props.config.searchValue ?? ""));
    useEffect(() => void root.el?.querySelector(".focused")?.scrollIntoView({ block: "nearest" }));
  }

  get namespaceSetup() {
    return setups.get(this.state.namespace, {} as Record<string, string>);
  }

  get namespaces() {
    const { providers = [] } = this.props.config;
    return setups
      .getEntries()
      .filter(([key, { name }]) => name && providers.some((p) => p.namespace === key));
  }

  async search(text: string) {
    const { config, activeElement } = this.props;
    const { providers = [] } = config;
    const prefixed = providers.some(({ namespace }) => namespace && namespace === text[0]);
    const namespace = prefixed ? text[0] : "default";
    const searchValue = text.slice(prefixed ? 1 : 0).trim();
    this.state.searchValue = text;
    const provided = providers
      .filter((provider) => (provider.namespace ?? "default") === namespace)
      .map((provider) => provider.provide(this.env, { searchValue, activeElement }));
    const all = (await this.keepLast.add(Promise.all(provided))).flat().filter(({ name }) => name);
    const found = searchValue && !prefixed ? fuzzyLookup(searchValue, all, ({ name }) => name) : all;
    Object.assign(this.state, { commands: found.slice(0, MAX_COMMANDS), selected: 0, namespace });
  }

  onInput(event: Event) {
    this.searching = this.search((event.target as HTMLInputElement).value);
  }

  async onKeydown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step && event.key !== "Enter") return;
    event.preventDefault();
    await this.searching;
    const { commands, selected } = this.state;
    if (step) this.state.selected = (selected + step + commands.length) % commands.length;
    else if (commands[selected]) await this.executeCommand(commands[selected]);
  }

  async executeCommand(command: Command) {
    this.props.close();
    const next = (await command.action()) as PaletteConfig | undefined;
    if (next?.providers || next?.searchValue) this.env.services.command.openMainPalette(next);
  }
}
