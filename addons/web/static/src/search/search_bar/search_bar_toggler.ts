import { Component, useState, xml } from "@odoo/owl";
import { useService } from "@web/core/utils/hooks";

export class SearchBarToggler extends Component {
  static template = xml`
    <button t-if="props.isSmall" class="btn btn-secondary" t-att-class="{ active: props.showSearchBar }"
            aria-label="Toggle the search bar" t-on-click="props.toggleSearchBar">
      <i class="fa fa-fw fa-search" aria-hidden="true"/>
    </button>`;
  static props = { isSmall: Boolean, showSearchBar: Boolean, toggleSearchBar: Function };
}

/** On a small screen the search bar hides behind a button. */
export function useSearchBarToggler() {
  const ui = useState(useService("ui"));
  const choice = useState({ isOpen: false });
  const toggleSearchBar = () => {
    choice.isOpen = !choice.isOpen;
  };
  const state = {
    get isSmall() {
      return ui.isSmall;
    },
    get showSearchBar() {
      return !ui.isSmall || choice.isOpen;
    },
  };
  return {
    state,
    component: SearchBarToggler,
    get props() {
      return { ...state, toggleSearchBar };
    },
  };
}
