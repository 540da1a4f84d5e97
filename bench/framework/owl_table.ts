import type * as Tyto from "../../framework";
import {
  COLUMNS,
  type Operations,
  type Row,
  type Shape,
  type State,
  stateOperations,
  type Table,
} from "./workload";

const cells = (row: string, select: string): string => `
  <td class="id" t-esc="${row}.id"/>
  <td><a t-on-click="() => ${select}(${row}.id)" t-esc="${row}.label"/></td>
  <td><span class="icon" aria-hidden="true"/></td>`;

/** The same application for Tyto and for Owl. */
export async function owlTable(owl: typeof Tyto, shape: Shape, target: HTMLElement): Promise<Table> {
  const { App, Component, onMounted, onWillUnmount, useRef, useState, xml } = owl;

  class TableRow extends Component {
    static template = xml`<tr t-att-class="{ danger: props.isSelected }">${cells("props.row", "props.select")}</tr>`;
  }

  class Cell extends Component {
    static template = xml`<td class="cell"><t t-slot="default"/></td>`;
  }

  class Widget extends Component<{ row: Row; column: number }> {
    static template = xml`<span t-ref="root" t-att-class="{ editing: state.isEditing }" t-on-click="edit" t-esc="text"/>`;
    state = useState({ isEditing: false });
    root = useRef("root");
    element: Element | null = null;

    setup(): void {
      onMounted(() => (this.element = this.root.el));
      onWillUnmount(() => (this.element = null));
    }

    get text(): string {
      const { row, column } = this.props;
      return column ? row.cells[column] : row.label;
    }

    edit(): void {
      this.state.isEditing = true;
    }
  }

  const loop = `t-foreach="state.rows" t-as="row" t-key="row.id"`;
  const tr = `<tr ${loop} t-att-class="{ danger: row.id === state.selected }">`;
  const bodies = {
    inline: `${tr}${cells("row", "this.select")}</tr>`,
    components: `<TableRow ${loop} row="row" isSelected="row.id === state.selected" select.bind="select"/>`,
    grid: `${tr}<Cell t-foreach="columns" t-as="column" t-key="column"><Widget row="row" column="column"/></Cell></tr>`,
  };

  class Root extends Component {
    static template = xml`<table><tbody>${bodies[shape]}</tbody></table>`;
    static components = { TableRow, Cell, Widget };
    state = useState<State>({ rows: [], selected: 0 });
    columns = COLUMNS;

    select(id: number): void {
      this.state.selected = id;
    }
  }

  const app = new App(Root);
  let onShown = (): void => {};
  // Frames come at once, so that a time does not include the wait for the screen's next refresh.
  app.scheduler.requestAnimationFrame = (commit) => {
    queueMicrotask(() => {
      commit();
      if (app.scheduler.tasks.size === 0) onShown();
    });
    return 1;
  };
  const operations: Operations = stateOperations((await app.mount(target)).state);
  return {
    perform: (operation, fresh, turn) =>
      new Promise((resolve) => {
        onShown = resolve;
        operations[operation](fresh, turn);
      }),
  };
}

/** It is defined once, since every call to `xml` adds a template that is kept for good. */
let churnTemplate: string | undefined;

/** Mounts and destroys apps that all read one store. */
export async function churn(
  owl: typeof Tyto,
  store: State,
  target: HTMLElement,
  times: number,
): Promise<void> {
  const { App, Component, useState, xml } = owl;
  churnTemplate ??= xml`<p t-foreach="state.rows" t-as="row" t-key="row.id" t-esc="row.label"/>`;
  const template = churnTemplate;
  class Reader extends Component {
    static template = template;
    state = useState(store);
  }
  for (let i = 0; i < times; i++) {
    const app = new App(Reader);
    app.scheduler.requestAnimationFrame = (commit) => {
      queueMicrotask(commit);
      return 1;
    };
    await app.mount(target);
    app.destroy();
  }
}
