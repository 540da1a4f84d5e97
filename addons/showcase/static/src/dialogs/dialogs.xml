<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="showcase.Dialogs">
    <div class="d-flex flex-wrap gap-2">
      <button class="btn btn-secondary" t-on-click="confirm">Ask to confirm</button>
      <button class="btn btn-secondary" t-on-click="askForFeedback">Ask for feedback</button>
    </div>
  </t>

  <t t-name="showcase.FeedbackDialog">
    <Dialog title.translate="How is the tour?" size="'sm'">
      <Rating value="stars" onChange="(value) => this.stars = value"/>
      <t t-set-slot="footer">
        <button class="btn btn-primary" t-on-click="send">Send</button>
        <button class="btn btn-secondary" t-on-click="() => props.close()">Not now</button>
      </t>
    </Dialog>
  </t>
</templates>
