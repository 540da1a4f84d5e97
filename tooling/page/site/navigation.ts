/**
 * Addons send the browser to Odoo's addresses: `/odoo/books`, `/web/session/logout`, `/web/content/7`. A static
 * host has none of them, and no service worker is asked about a navigation. So each is caught here, and turned
 * into an address of the site, or into what the mock answers.
 */
import { CLIENT_PATH } from "../../../formats/client_path";

const MAX_REDIRECTIONS = 10;

/** What a browser shows without running anything. Any other upload is downloaded instead. */
const HARMLESS_TYPE = /^(image\/(?!svg)|audio\/|video\/|application\/pdf|text\/plain)/;

/** Where to go. With a `filename`, it is to be saved. */
interface Destination {
  href: string;
  filename?: string;
}

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  navigationType: string;
  formData: FormData | null;
}

async function toDestination(response: Response): Promise<Destination> {
  const { headers } = response;
  const disposition = headers.get("Content-Disposition") ?? "";
  const encodedName = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const name = encodedName ? decodeURIComponent(encodedName) : /filename="?([^";]+)/i.exec(disposition)?.[1];
  // A blob's address has the site's origin, and has lost the header that kept an upload from running.
  const couldRun =
    headers.has("Content-Security-Policy") && !HARMLESS_TYPE.test(headers.get("Content-Type") ?? "");
  const filename = couldRun || disposition.startsWith("attachment") ? (name ?? "download") : undefined;
  return { href: URL.createObjectURL(await response.blob()), filename };
}

class Site {
  /** Set while this file itself navigates. */
  private isLeaving = false;

  constructor(
    private readonly root: URL,
    private readonly standalonePaths: string[],
  ) {}

  /** Whether the address is one of Odoo's, which the host would not know. */
  needsHelp(url: URL): boolean {
    if (this.isLeaving || url.origin !== this.root.origin || !url.protocol.startsWith("http")) return false;
    const { pathname } = this.root;
    if (pathname !== "/") return !url.pathname.startsWith(pathname) || /^\/web\/\w/.test(url.pathname);
    return url.pathname !== "/" && this.fileFor(url) !== url.href && url.pathname !== location.pathname;
  }

  /** The site's own address for the client, a standalone page or a static file. */
  private fileFor({ pathname, search, hash }: URL): string | undefined {
    const { root } = this;
    const page = pathname.replace(/\/$/, "");
    if (/^\/odoo(\/|$)/.test(pathname)) return `${root}#${pathname}${search}${hash}`;
    if (CLIENT_PATH.test(pathname) || page === "/web/login") return `${root}${search}${hash}`;
    if (this.standalonePaths.includes(page)) return `${root}${page.slice(1)}/${search}${hash}`;
    return /^\/[^/]+\/static\//.test(pathname) ? `${root}${pathname.slice(1)}${search}${hash}` : undefined;
  }

  async resolve(first: URL, body?: FormData | null): Promise<Destination> {
    let url = first;
    for (let count = 0; count < MAX_REDIRECTIONS && this.needsHelp(url); count++) {
      const file = this.fileFor(url);
      if (file) return { href: file };
      const response = await fetch(url, body && !count ? { method: "POST", body } : {});
      const next = response.headers.get("Location");
      // The mock's own answers have no URL. What it does not know is the host's.
      if (response.url) break;
      if (!next) return toDestination(response);
      url = new URL(next, url);
    }
    return { href: url.href };
  }

  go({ href, filename }: Destination, target: string): void {
    const isThisPage = href.split("#")[0] === location.href.split("#")[0];
    if (isThisPage && !filename && ["", "_self"].includes(target)) {
      // Only the hash differs, which alone would load nothing.
      history.pushState(null, "", href);
      return location.reload();
    }
    this.isLeaving = true;
    const download = filename === undefined ? {} : { download: filename };
    Object.assign(document.createElement("a"), { href, target, ...download }).click();
    this.isLeaving = false;
  }

  async visit(url: URL, target = "", body?: FormData | null): Promise<void> {
    this.go(await this.resolve(url, body), target);
  }
}

export function keepNavigationInside(root: URL, standalonePaths: string[]): void {
  const site = new Site(root, standalonePaths);

  // This tab: `location`, plain links and forms.
  const navigation = Reflect.get(globalThis, "navigation") as EventTarget | undefined;
  navigation?.addEventListener("navigate", (event) => {
    const { destination, navigationType, formData } = event as NavigateEvent;
    const url = new URL(destination.url);
    if (destination.sameDocument || /traverse|reload/.test(navigationType) || !site.needsHelp(url)) return;
    event.preventDefault();
    void site.visit(url, "", formData);
  });

  // Links to other tabs, which are no navigation of this one.
  const onClick = (event: MouseEvent): void => {
    const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
    if (event.defaultPrevented || event.button > 1 || !(link instanceof HTMLAnchorElement)) return;
    if (!URL.canParse(link.href) || !site.needsHelp(new URL(link.href))) return;
    event.preventDefault();
    const isForNewTab = event.button === 1 || event.ctrlKey || event.metaKey;
    void site.visit(new URL(link.href), isForNewTab ? "_blank" : link.target);
  };
  addEventListener("click", onClick);
  addEventListener("auxclick", onClick);

  const open = window.open.bind(window);
  window.open = (address = "", target = "_blank", features) => {
    const url = new URL(address, location.href);
    if (!site.needsHelp(url)) return open(address, target, features);
    // It is opened now, since a browser allows that only in answer to a click.
    const opened = open("", target, features);
    void site.resolve(url).then((destination) => {
      if (destination.filename === undefined) return opened?.location.replace(destination.href);
      if (opened !== window) opened?.close();
      site.go(destination, "");
    });
    return opened;
  };

  // Frames, such as the viewer of a PDF.
  new MutationObserver(() => {
    for (const frame of document.getElementsByTagName("iframe")) {
      const { src } = frame;
      if (!URL.canParse(src) || !site.needsHelp(new URL(src)) || frame.dataset.askedFor === src) continue;
      frame.dataset.askedFor = src;
      void site.resolve(new URL(src)).then(({ href, filename }) => {
        if (frame.src === src && filename === undefined) frame.src = href;
      });
    }
  }).observe(document, { subtree: true, childList: true, attributeFilter: ["src"] });
}
