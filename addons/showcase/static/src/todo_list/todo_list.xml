<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.TodoList">
    <div class="o_showcase_todos">
      <input class="form-control" aria-label="New task" placeholder="Add a task, then press Enter" t-model="draft.text" t-on-keyup.enter="add"/>
      <ul class="list-unstyled my-2">
        <li t-foreach="todos" t-as="todo" t-key="todo.id" class="d-flex align-items-center">
          <label class="d-flex align-items-center gap-2 me-auto text-break" t-att-class="{ 'text-muted text-decoration-line-through': todo.isDone }">
            <input type="checkbox" class="form-check-input flex-shrink-0 m-0" t-model="todo.isDone"/>
            <t t-esc="todo.text"/>
          </label>
          <button class="btn btn-link text-muted" aria-label="Remove" t-on-click="() => this.remove(todo.id)"><i class="fa fa-times"/></button>
        </li>
      </ul>
      <small class="text-muted"><t t-esc="remaining"/> left</small>
    </div>
  </t>
</templates>
