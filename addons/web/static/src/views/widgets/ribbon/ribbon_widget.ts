import { widgetRegistry } from "@web/views/widgets/widget";
import { ribbonWidget } from "./ribbon";

widgetRegistry.add("web_ribbon", ribbonWidget);
