import { Component, useState, xml } from "@odoo/owl";
import { useService } from "../utils/hooks";
import { Notification } from "./notification";

export class NotificationContainer extends Component {
  static template = xml`
    <div class="o_notification_manager">
      <Notification t-foreach="Object.entries(notifications)" t-as="entry" t-key="entry[0]" t-props="entry[1]"/>
    </div>`;
  static components = { Notification };
  static props = { "*": true };

  // A test may replace the service with one that has no list of notifications.
  notifications = useState(useService("notification").notifications ?? {});
}
