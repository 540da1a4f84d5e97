<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Card">
    <section class="o_showcase_card card">
      <div class="card-body">
        <h2 class="h5 mb-1" t-esc="props.title"/>
        <p class="text-muted" t-esc="props.about"/>
        <t t-slot="default"/>
      </div>
      <div class="card-footer small text-muted font-monospace">showcase/static/src/<t t-esc="props.folder"/></div>
    </section>
  </t>

  <t t-name="showcase.ComponentsPage">
    <div class="o_action o_showcase">
      <Layout display="{ controlPanel: {} }">
        <div class="o_showcase_cards">
          <Card title.translate="Counter" about.translate="State, and props with defaults." folder="'counter'"><Counter/></Card>
          <Card title.translate="Timer" about.translate="An effect that cleans up after itself." folder="'timer'"><Timer/></Card>
          <Card title.translate="Rating" about.translate="A loop, events and a callback prop." folder="'rating'"><Rating value="4"/></Card>
          <Card title.translate="To-do list" about.translate="Kept in the store, so it outlives this page." folder="'todo_list'"><TodoList/></Card>
          <Card title.translate="Error boundary" about.translate="One component fails, and the rest go on." folder="'error_boundary'">
            <ErrorBoundary><Fragile/></ErrorBoundary>
          </Card>
        </div>
      </Layout>
    </div>
  </t>

  <t t-name="showcase.ServicesPage">
    <div class="o_action o_showcase">
      <Layout display="{ controlPanel: {} }">
        <div class="o_showcase_cards">
          <Card title.translate="Notifications" about.translate="Four kinds, and one that waits for an answer." folder="'notifications'"><Notifications/></Card>
          <Card title.translate="Dialogs" about.translate="A confirmation, and a dialog of your own." folder="'dialogs'"><Dialogs/></Card>
          <Card title.translate="Actions" about.translate="By XML id, as an object, or by a component's key." folder="'actions'"><Actions/></Card>
          <Card title.translate="New customer" about.translate="A form that validates, then calls the ORM." folder="'partner_form'">
            <PartnerForm onCreated="(id) => state.lastCreated = id"/>
          </Card>
          <Card title.translate="Customers" about.translate="Read a page at a time, the newest first." folder="'partner_list'">
            <PartnerList t-key="state.lastCreated"/>
          </Card>
        </div>
      </Layout>
    </div>
  </t>
</templates>
