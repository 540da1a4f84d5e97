import { fieldRegistry } from "../field";
import { floatField, FloatField } from "../float/float_field";

/** The `factor` option, which any float takes, is all that it needs. */
export class FloatFactorField extends FloatField {}

export const floatFactorField = { ...floatField, component: FloatFactorField };

fieldRegistry.add("float_factor", floatFactorField);
