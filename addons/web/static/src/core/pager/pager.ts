import { Component, useState } from "@odoo/owl";
import { useAutofocus } from "../utils/hooks";
import { clamp } from "../utils/numbers";
import { optional, required, type PropsOf } from "../utils/props";

export interface PagerRange {
  offset: number;
  limit: number;
}

const props = {
  offset: required(Number),
  limit: required(Number),
  total: required(Number),
  onUpdate: required<(range: PagerRange, hasNavigated: boolean) => unknown>(Function),
  isEditable: optional(Boolean),
  withAccessKey: optional(Boolean),
  /** Given while `total` is only a lower bound. */
  updateTotal: optional<() => Promise<number>>(Function),
};

export type PagerProps = PropsOf<typeof props>;

export class Pager extends Component<PagerProps> {
  static template = "web.Pager";
  static props = props;
  static defaultProps = { isEditable: true, withAccessKey: true };
  declare state: { isEditing: boolean; isDisabled: boolean };

  setup() {
    this.state = useState({ isEditing: false, isDisabled: false });
    useAutofocus({ selectAll: true, mobile: true });
  }

  get value(): string {
    const { offset, limit, total } = this.props;
    return limit > 1 ? `${offset + 1}-${Math.min(offset + limit, total)}` : String(offset + 1);
  }

  get isSinglePage(): boolean {
    return !this.props.updateTotal && this.props.offset === 0 && this.props.limit >= this.props.total;
  }

  /** Going past the last page leads to the first, and the other way round. */
  async navigate(direction: 1 | -1) {
    const { limit, updateTotal } = this.props;
    let { offset, total } = this.props;
    offset += direction * limit;
    if (updateTotal && (offset < 0 || offset >= total)) total = await updateTotal();
    if (offset >= total) offset = 0;
    else if (offset < 0) offset = offset > -limit ? 0 : Math.floor((total - 1) / limit) * limit;
    await this.update({ offset, limit }, true);
  }

  async setValue(text: string) {
    this.state.isEditing = false;
    const [first, last] = text.split(/\s*[-,;]\s*/).map((part) => parseInt(part));
    if (Number.isNaN(first) || Number.isNaN(last)) return;
    const most = this.props.updateTotal ? Infinity : this.props.total;
    const start = clamp(first, 1, most);
    await this.update({ offset: start - 1, limit: clamp(last ?? start, start, most) - start + 1 }, false);
  }

  async update(range: PagerRange, hasNavigated: boolean) {
    if (this.state.isDisabled) return;
    this.state.isDisabled = true;
    try {
      await this.props.onUpdate(range, hasNavigated);
    } finally {
      this.state.isDisabled = false;
    }
  }

  onInputKeydown(event: KeyboardEvent) {
    const input = event.target as HTMLInputElement;
    if (event.key === "Enter") void this.setValue(input.value);
    else if (event.key === "Escape") this.state.isEditing = false;
    else return;
    event.stopPropagation();
  }
}
