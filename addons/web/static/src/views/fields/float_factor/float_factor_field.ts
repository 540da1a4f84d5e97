import { fieldRegistry } from "../field";
import { floatField, FloatField } from "../float/float_field";

/** This adds nothing to the float widget, which already takes the `factor` option. */
export class FloatFactorField extends FloatField {}

export const floatFactorField = { ...floatField, component: FloatFactorField };

fieldRegistry.add("float_factor", floatFactorField);
