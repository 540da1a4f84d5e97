export { TytoPlugin, type TytoPluginOptions } from "./plugin";
