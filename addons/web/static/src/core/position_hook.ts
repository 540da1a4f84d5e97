export { usePosition } from "./position/position_hook";
