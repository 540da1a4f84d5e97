import { browser } from "../browser/browser";
import { postForm, toFormData } from "./http_service";
import { ConnectionLostError, makeErrorFromResponse, refusalIn } from "./rpc";

/** Offers data, or what a lone URL holds, as a file to save. */
export function downloadFile(data: BlobPart, filename?: string, type = "application/octet-stream"): void {
  const isAddress = typeof data === "string" && (!filename || data.startsWith("data:"));
  const href = isAddress
    ? data
    : URL.createObjectURL(data instanceof Blob ? data : new Blob([data], { type }));
  Object.assign(document.createElement("a"), { href, download: filename ?? "" }).click();
  if (!isAddress) browser.setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function filenameOf(response: Response): string | undefined {
  const header = response.headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(header)?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/i.exec(header)?.[1];
}

/** A failed download holds its error as JSON, which Odoo wraps in a page. */
async function errorOf(response: Response): Promise<Error> {
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const text = (page.querySelector("p") ?? page.body).textContent ?? "";
  try {
    const parsed = JSON.parse(text);
    return makeErrorFromResponse(parsed.error ?? parsed);
  } catch {
    return makeErrorFromResponse({ code: response.status, message: text || response.statusText });
  }
}

export interface DownloadOptions {
  url?: string;
  data?: Record<string, unknown>;
  form?: HTMLFormElement;
}

export function download(options: DownloadOptions): Promise<string> {
  return download._download(options);
}

/** The patchable part of `download`. */
download._download = async ({ form, url = form?.action ?? "", data }: DownloadOptions): Promise<string> => {
  const body = toFormData({ ...data, csrf_token: odoo.csrf_token }, new FormData(form));
  const response = await postForm(url, body).catch((cause) => {
    throw new ConnectionLostError(url, { cause });
  });
  const refusal = await refusalIn(url, response);
  // The server's own words say better than ours what was not found.
  if (refusal && refusal.code !== 404) throw makeErrorFromResponse(refusal);
  if (!response.ok) throw await errorOf(response);
  const filename = filenameOf(response) ?? "download";
  downloadFile(await response.blob(), filename);
  return filename;
};
