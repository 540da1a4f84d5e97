import { badgeField, BadgeField } from "../badge/badge_field";
import { fieldRegistry } from "../field";

/** A badge whose `classes` option gives a colour for each value. */
export class LabelSelectionField extends BadgeField {}

export const labelSelectionField = { ...badgeField, component: LabelSelectionField };

fieldRegistry.add("label_selection", labelSelectionField);
