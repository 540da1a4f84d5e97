import { defineMock } from "tyto-web/mock";

function wings() {
  throw new Error("it has flown");
}

export default defineMock({ models: { "sample.owl": { compute: { wings } } } });
