import { defineMock } from "tyto-web/mock";

// What Tyto answers in place of models/item.py. Odoo never reads this folder.
export default defineMock({
  models: {
    "my_addon.item": {
      methods: {
        action_done(self) {
          self.write({ done: true });
          return true;
        },
      },
    },
  },
});
