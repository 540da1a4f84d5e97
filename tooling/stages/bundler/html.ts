const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'%3E%3Crect width='32' height='32' rx='8' fill='%23334a63'/%3E%3Cpath d='M16 27C4 21 3 7 11 7c2 0 4 1 5 3 1-2 3-3 5-3 8 0 7 14-5 20z' fill='%23fff'/%3E%3Ccircle cx='12' cy='14' r='2'/%3E%3Ccircle cx='20' cy='14' r='2'/%3E%3C/svg%3E";

/** The page is only a frame: the loader reads the site's index and brings everything else. */
export function pageHtml(loaderUrl: string, indexName?: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Tyto</title>
    <link rel="icon" href="${ICON}">
    <script src="${loaderUrl}"${indexName ? ` data-index="${indexName}"` : ""}></script>
  </head>
  <body></body>
</html>
`;
}

export const LOADER = "loader.js";
export const ENTRY = "entry.js";

/** A script that stands in for those beside it: they load side by side, run in order, and get its `data-` attributes. */
export function loaderScript(names: string[]): string {
  return `for (const name of ${JSON.stringify(names)}) {
  const script = document.createElement("script");
  Object.assign(script.dataset, document.currentScript.dataset);
  document.head.append(Object.assign(script, { src: new URL(name, document.currentScript.src), async: false }));
}
`;
}
