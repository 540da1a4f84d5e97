import { _t } from "@web/core/l10n/translation";
import { post } from "@web/core/network/http_service";
import type { Services } from "@web/services";
import { session } from "@web/session";
import { humanSize } from "./binary";
import { useService } from "./hooks";
import type { Values } from "./props";

export const DEFAULT_MAX_FILE_SIZE = 128 * 2 ** 20;

/** Tells the person when a file is too large. */
export function checkFileSize(
  size: number,
  notification: Services["notification"],
  name = _t("The file"),
): boolean {
  const limit = session.max_file_upload_size ?? DEFAULT_MAX_FILE_SIZE;
  if (size > limit)
    notification.add(_t("%s is larger than the limit of %s.", name, humanSize(limit)), { type: "danger" });
  return size <= limit;
}

/** Gives a function that posts `ufile` to a route, and gives the answer, or null if a file is too large. */
export function useFileUploader() {
  const notification = useService("notification");
  return async (route: string, params: Values & { ufile: File[] }): Promise<unknown> => {
    if (!params.ufile.every(({ size, name }) => checkFileSize(size, notification, name))) return null;
    const answer = (await post(route, params)) as { error?: string };
    if (answer.error) throw new Error(answer.error);
    return answer;
  };
}
