export const FACET_ICONS: Record<string, string> = {
  filter: "fa fa-filter",
  groupBy: "oi oi-group",
  favorite: "fa fa-star",
};

export const GROUPABLE_TYPES = [
  "boolean",
  "char",
  "date",
  "datetime",
  "integer",
  "many2one",
  "many2many",
  "selection",
];
