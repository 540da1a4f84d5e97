import { Component } from "@odoo/owl";

export interface Tag {
  id: string | number;
  text: string;
  colorIndex?: number;
  img?: string;
  onDelete?(): unknown;
  onClick?(event: MouseEvent): unknown;
}

export class TagsList extends Component<{ tags: Tag[] }> {
  static template = "web.TagsList";
  static props = { tags: Array, "*": true };
}
