// Builds the sample addons as a static site: npm run build && npx webpack
import { fileURLToPath } from "node:url";
import { TytoPlugin } from "tyto-web/webpack";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  mode: "production",
  output: { path: here("dist/site") },
  performance: false,
  plugins: [new TytoPlugin({ paths: [here("addons/showcase"), here("addons/library")] })],
};
