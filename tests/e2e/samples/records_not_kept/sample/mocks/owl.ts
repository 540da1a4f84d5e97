import { defineMock } from "tyto-web/mock";

export default defineMock({ models: { "sample.owl": { compute: { wings: () => 2 } } } });
