import { Component, onWillStart, onWillUpdateProps } from "@odoo/owl";
import { _t } from "../l10n/translation";
import { TagsList } from "../tags_list/tags_list";
import { useService } from "../utils/hooks";
import { optional, required, type PropsOf, type Values } from "../utils/props";
import { RecordAutocomplete } from "./record_autocomplete";

export const selectorProps = {
  resModel: required(String),
  domain: optional<unknown[]>(Array),
  context: optional<Values>(Object),
  fieldString: optional<string>(),
  placeholder: optional<string>(),
};

/** Picks records outside any view, so it loads the names of the chosen ones itself. */
export abstract class BaseSelector<Props extends PropsOf<typeof selectorProps>> extends Component<Props> {
  static components = { Many2XAutocomplete: RecordAutocomplete, TagsList };
  private names: Record<number, unknown> = {};

  abstract getIds(props: Props): number[];

  setup() {
    const names = useService("name");
    const load = async (props: Props) => {
      Object.assign(this.names, await names.loadDisplayNames(props.resModel, this.getIds(props)));
    };
    onWillStart(() => load(this.props));
    onWillUpdateProps(load);
  }

  nameOf(id: number): string {
    const name = this.names[id];
    return typeof name === "string" ? name : _t("Inaccessible or missing record %s", id);
  }

  get autocompleteProps() {
    const { resModel, context, placeholder, fieldString = resModel, domain = [] } = this.props;
    return { resModel, context, placeholder, fieldString, getDomain: () => domain };
  }
}
