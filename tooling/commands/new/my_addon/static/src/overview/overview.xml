<?xml version="1.0" encoding="utf-8"?>
<templates xml:space="preserve">
    <t t-name="my_addon.Overview">
        <div class="o_my_addon_overview p-4">
            <h1>To do</h1>
            <ul class="list-group my-3">
                <li t-foreach="state.items" t-as="item" t-key="item.id" class="list-group-item d-flex align-items-center">
                    <span t-esc="item.name"/>
                    <button class="btn btn-secondary ms-auto" t-on-click="() => this.finish(item)">Done</button>
                </li>
            </ul>
            <p t-if="!state.items.length">Nothing is left.</p>
            <button class="btn btn-primary" t-on-click="showAll">All items</button>
        </div>
    </t>
</templates>
