import { Component, useExternalListener, useRef, useState } from "@odoo/owl";
import { _t } from "@web/core/l10n/translation";
import { KeepLast } from "@web/core/utils/concurrency";
import { uniqueId } from "@web/core/utils/functions";
import { useAutofocus, useBus, useService, type Ref } from "@web/core/utils/hooks";
import { optional, type PropsOf, type Slots } from "@web/core/utils/props";
import type { Env } from "@web/env";
import type { Services } from "@web/services";
import { SearchBarMenu } from "../search_bar_menu/search_bar_menu";
import { toDomainList } from "../search_results";
import type { Facet } from "../search_types";
import { suggestionsFor, type Suggestion } from "./suggestions";

const RECORDS_SHOWN = 8;

/** What a key does in the bar. It is undefined for a key that is left to the browser. */
type KeyAction = (() => unknown) | undefined;

const props = {
  autofocus: optional(Boolean),
  slots: optional<Slots>(Object),
  toggler: optional<object>(Object),
};

export class SearchBar extends Component<PropsOf<typeof props>, Env> {
  static template = "web.SearchBar";
  static components = { SearchBarMenu };
  static props = props;
  static defaultProps = { autofocus: true };

  declare orm: Services["orm"];
  declare root: Ref;
  declare inputRef: Ref<HTMLInputElement>;
  /** `expanded` holds the records listed below a relation, by search item. */
  declare state: { query: string; focusedIndex: number; expanded: Record<number, Suggestion[]> };
  readonly listId = uniqueId("o_search_suggestions_");
  private readonly keepLast = new KeepLast();

  setup(): void {
    this.orm = useService("orm");
    this.root = useRef<HTMLElement>("root");
    this.inputRef = (this.props.autofocus ? useAutofocus() : useRef("autofocus")) as Ref<HTMLInputElement>;
    this.state = useState({ query: "", focusedIndex: 0, expanded: {} });
    useBus(this.env.searchModel, "update", () => this.render());
    useBus(this.env.searchModel, "focus-search", () => this.inputRef.el?.focus());
    useExternalListener(window, "pointerdown", (event: Event) => {
      if (this.state.query && !this.root.el?.contains(event.target as Node))
        this.resetState({ focus: false });
    });
  }

  get items(): Suggestion[] {
    const { searchModel } = this.env;
    const text = this.state.query.trim();
    return (text ? searchModel.getSearchItems(({ type }) => type === "field") : []).flatMap((item) => [
      ...suggestionsFor(item, searchModel.searchViewFields, text),
      ...(this.state.expanded[item.id] ?? []),
    ]);
  }

  resetState({ focus = true } = {}): void {
    this.setQuery("");
    if (this.inputRef.el) this.inputRef.el.value = "";
    if (focus) this.inputRef.el?.focus();
  }

  setQuery(query: string): void {
    Object.assign(this.state, { query, focusedIndex: 0, expanded: {} });
  }

  selectItem({ searchItemId, label, operator, value, unselectable }: Suggestion): void {
    if (unselectable) return;
    this.env.searchModel.addAutoCompletionValues(searchItemId, { label, operator, value });
    this.resetState();
  }

  removeFacet({ groupId }: Facet): void {
    this.env.searchModel.deactivateGroup(groupId);
    this.inputRef.el?.focus();
  }

  async toggleItem(parent: Suggestion): Promise<void> {
    const { searchModel } = this.env;
    const { searchItemId } = parent;
    if (this.state.expanded[searchItemId]) {
      delete this.state.expanded[searchItemId];
      return;
    }
    const item = searchModel.searchItems[searchItemId];
    const { query } = this.state;
    const kwargs = {
      name: query.trim(),
      args: toDomainList(item.domain, searchModel.domainEvalContext),
      limit: RECORDS_SHOWN,
      context: searchModel.globalContext,
    };
    const relation = searchModel.searchViewFields[item.fieldName!].relation!;
    const records = await this.keepLast.add(
      this.orm.call<[number, string][]>(relation, "name_search", [], kwargs),
    );
    if (query !== this.state.query) return;
    const child = { ...parent, isParent: false, isChild: true, operator: item.operator ?? "=" };
    const found = records.map(([value, label]) => ({ ...child, value, label }));
    this.state.expanded[searchItemId] = found.length
      ? found
      : [{ ...child, label: _t("(no result)"), unselectable: true }];
  }

  onSearchKeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { items } = this;
    const input = event.target as HTMLInputElement;
    const action = items[this.state.focusedIndex]
      ? this.actionAmongSuggestions(event.key, input, items)
      : this.actionWithoutSuggestions(event.key, input);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  private actionAmongSuggestions(key: string, input: HTMLInputElement, items: Suggestion[]): KeyAction {
    const { state } = this;
    const focused = items[state.focusedIndex];
    if (key === "Enter" || key === "Tab") return () => this.selectItem(focused);
    if (key === "Escape") return () => this.resetState();
    if (key === "ArrowDown" || key === "ArrowUp") {
      const step = key === "ArrowDown" ? 1 : -1;
      return () => {
        state.focusedIndex = (state.focusedIndex + step + items.length) % items.length;
      };
    }
    const isOpen = Boolean(state.expanded[focused.searchItemId]);
    const opens = key === "ArrowRight" && !isOpen && input.selectionStart === input.value.length;
    const closes = key === "ArrowLeft" && isOpen;
    return focused.isParent && (opens || closes) ? () => this.toggleItem(focused) : undefined;
  }

  private actionWithoutSuggestions(key: string, input: HTMLInputElement): KeyAction {
    const { searchModel } = this.env;
    if (key === "Enter") return () => searchModel.search();
    if (key === "ArrowDown") return () => searchModel.trigger("focus-view");
    const lastFacet = searchModel.facets.at(-1);
    return key === "Backspace" && !input.value && lastFacet ? () => this.removeFacet(lastFacet) : undefined;
  }
}
