import { Component, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { addSlice, useStore } from "@web/core/store/store";

interface Todo {
  id: number;
  text: string;
  isDone: boolean;
}

declare module "@web/core/store/store" {
  interface StoreState {
    todos: Todo[];
  }
}

addSlice<Todo[]>("todos", [
  { id: 1, text: "Start Tyto", isDone: true },
  { id: 2, text: "Edit todo_list.xml, and save", isDone: false },
]);

export class TodoList extends Component {
  static template = "showcase.TodoList";
  static props = {};

  declare todos: Todo[];
  declare draft: { text: string };

  setup(): void {
    this.todos = useStore((state) => state.todos);
    this.draft = useState({ text: "" });
  }

  get remaining(): number {
    return this.todos.filter(({ isDone }) => !isDone).length;
  }

  add(): void {
    const text = this.draft.text.trim();
    if (text) this.todos.push({ id: (this.todos.at(-1)?.id ?? 0) + 1, text, isDone: false });
    this.draft.text = "";
  }

  /** By id, since a second click can come before the row has gone, when its place is already another's. */
  remove(id: number): void {
    const index = this.todos.findIndex((todo) => todo.id === id);
    if (index >= 0) this.todos.splice(index, 1);
  }
}

registry.category("webComponents").add("showcase.TodoList", TodoList);
