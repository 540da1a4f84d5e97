export { afterTest as registerCleanup } from "../support/lifecycle";
