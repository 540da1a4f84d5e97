odoo.define("sample.old", function (require) {
  return require("web.Widget").extend({});
});
