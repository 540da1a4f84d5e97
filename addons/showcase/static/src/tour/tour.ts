import { Component, useState } from "@odoo/owl";
import { registry } from "@web/core/registry";
import { Layout } from "@web/search/layout";
import { standardActionServiceProps } from "@web/webclient/actions/action_service";
import { Actions } from "../actions/actions";
import { Counter } from "../counter/counter";
import { Dialogs } from "../dialogs/dialogs";
import { ErrorBoundary, Fragile } from "../error_boundary/error_boundary";
import { Notifications } from "../notifications/notifications";
import { PartnerForm } from "../partner_form/partner_form";
import { PartnerList } from "../partner_list/partner_list";
import { Rating } from "../rating/rating";
import { Timer } from "../timer/timer";
import { TodoList } from "../todo_list/todo_list";

class Card extends Component {
  static template = "showcase.Card";
  static props = { title: String, about: String, folder: String, slots: Object };
}

class ComponentsPage extends Component {
  static template = "showcase.ComponentsPage";
  static components = { Card, Counter, ErrorBoundary, Fragile, Layout, Rating, Timer, TodoList };
  static props = standardActionServiceProps;
}

class ServicesPage extends Component {
  static template = "showcase.ServicesPage";
  static components = { Actions, Card, Dialogs, Layout, Notifications, PartnerForm, PartnerList };
  static props = standardActionServiceProps;

  // The list's key: a new one loads it again.
  declare state: { lastCreated: number };

  setup(): void {
    this.state = useState({ lastCreated: 0 });
  }
}

registry
  .category("actions")
  .add("showcase.components", ComponentsPage)
  .add("showcase.services", ServicesPage);
