<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="mail.Chatter">
    <section class="o-mail-Chatter p-3" aria-label="Messages">
      <div class="o-mail-Chatter-topbar d-flex gap-1">
        <button class="o-mail-Chatter-sendMessage btn" t-att-class="state.composerType === 'note' ? 'btn-secondary' : 'btn-primary'" t-on-click="() => this.toggleComposer('message')"><span>Send message</span></button>
        <button class="o-mail-Chatter-logNote btn" t-att-class="state.composerType === 'note' ? 'btn-primary' : 'btn-secondary'" t-on-click="() => this.toggleComposer('note')"><span>Log note</span></button>
      </div>
      <div t-if="state.composerType and props.threadId" class="o-mail-Composer mt-3">
        <textarea t-ref="autofocus" t-model="state.draft" t-on-input="(ev) => this.keepDraft(ev.target.value)" class="o-mail-Composer-input form-control" rows="3" aria-label="Your text"/>
        <button class="o-mail-Composer-send btn btn-primary mt-2" t-att-disabled="state.isPosting or !state.draft.trim()" t-on-click="post">
          <t t-if="state.composerType === 'note'">Log</t><t t-else="">Send</t>
        </button>
      </div>
      <div class="o-mail-Thread">
        <article t-foreach="state.messages" t-as="msg" t-key="msg.id" class="o-mail-Message mt-3">
          <strong t-if="msg.author_id" class="o-mail-Message-author me-2" t-esc="msg.author_id[1]"/>
          <small class="o-mail-Message-date text-muted" t-esc="dateOf(msg)"/>
          <div class="o-mail-Message-body text-break" t-out="safeMarkup(msg.body)"/>
        </article>
      </div>
    </section>
  </t>
</templates>
