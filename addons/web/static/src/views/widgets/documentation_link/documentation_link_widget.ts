import { widgetRegistry } from "../widget";
import { DocumentationLink } from "./documentation_link";

widgetRegistry.add("documentation_link", {
  component: DocumentationLink,
  extractProps: ({ attrs: { path, label, icon } }) => ({ path, label, icon }),
});
