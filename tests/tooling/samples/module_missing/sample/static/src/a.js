import "@web/core/regsitry";
