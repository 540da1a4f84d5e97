import type { Values } from "../data";
import { notFound } from "../errors";
import { asText } from "../narrow";
import { checkAccess } from "../orm/query/access";
import { guardFetch } from "../orm/query/guard";
import { byteLength } from "../orm/query/read";
import type { Env } from "../orm/recordset/env";
import type { Recordset } from "../orm/recordset/records";
import { fromBase64 } from "./base64";
import type { Endpoint, Endpoints } from "./endpoint";
import type { Upload } from "./requests";

/** By how the base64 starts. */
const SIGNATURES = Object.entries({
  iVBOR: "image/png",
  "/9j/": "image/jpeg",
  R0lGOD: "image/gif",
  UklGR: "image/webp",
  PHN2Z: "image/svg+xml",
  PD94bW: "image/svg+xml",
  JVBER: "application/pdf",
});
const PLACEHOLDER = btoa(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64"><path fill="#e9ecef" d="M0 0h64v64H0z"/><path fill="#b6bcc4" d="M14 46l12-16 8 10 6-7 10 13z"/><circle fill="#b6bcc4" cx="43" cy="22" r="4"/></svg>',
);

export const mimeTypeOf = (base64: string): string =>
  SIGNATURES.find(([start]) => base64.startsWith(start))?.[1] ?? "application/octet-stream";

function fileResponse(base64: string, type: string, name: string, isDownload: boolean): Response {
  const headers = {
    "Content-Type": /^[\w.+-]+\/[\w.+-]+$/.test(type) ? type : mimeTypeOf(base64),
    "Content-Disposition": `${isDownload ? "attachment" : "inline"}; filename*=UTF-8''${encodeURIComponent(name).replaceAll("'", "%27")}`,
    // An uploaded page or SVG must not run as this site.
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
    "X-Content-Type-Options": "nosniff",
  };
  return new Response(fromBase64(base64), { headers });
}

/** Reads `model/id/field`, an attachment's id or an XML id, from the path or the query. Sizes are ignored. */
function locate(env: Env, params: Values): { record: Recordset; field: string; name?: string } {
  const [first = "", ...rest] = asText(params.path)
    .split("/")
    .filter((part) => part && !/^\d+x\d+$/.test(part));
  if (env.db.schema.models.has(first))
    return { record: env.model(first).browse(parseInt(rest[0]) || 0), field: rest[1], name: rest[2] };
  const field = asText(params.field) || "datas";
  if (/^[a-z]/i.test(first)) return { record: env.ref(first), field, name: rest[0] };
  const record = env
    .model(asText(params.model) || "ir.attachment")
    .browse(parseInt(first || String(params.id)) || 0);
  return { record, field: field === "raw" ? "datas" : field, name: rest[0] };
}

const serve = (isImage: boolean): Endpoint => ({
  run(params, { env }) {
    const { record, field, name } = locate(env, params);
    checkAccess(env, record._model, "read");
    if (record._model.fields.has(field)) guardFetch(record, record._model.field(field));
    const read = (key: unknown) =>
      (record.exists().length && record._model.fields.has(key as string) && record.get(key as string)) || "";
    const data = record._model.fields.get(field)?.type === "binary" && asText(read(field));
    if (!data && isImage) return fileResponse(PLACEHOLDER, "", "placeholder.svg", false);
    if (!data) throw notFound("There is no such file.");
    const isAttachment = record._name === "ir.attachment";
    const filename =
      name ??
      (params.filename ||
        read(params.filename_field ?? (isAttachment && "name")) ||
        `${record._name}-${record.id}-${field}`);
    return fileResponse(
      data,
      isAttachment ? asText(read("mimetype")) : "",
      String(filename),
      /^(1|true)$/i.test(String(params.download)),
    );
  },
});

export const binaryEndpoints: Endpoints = {
  "/web/image": serve(true),
  "/web/image/<path:path>": serve(true),
  "/web/content": serve(false),
  "/web/content/<path:path>": serve(false),
  "/web/binary/company_logo": {
    isPublic: true,
    run: (_, { env }) => fileResponse(env.company.get<string>("logo") || PLACEHOLDER, "", "logo", false),
  },
  "/web/binary/upload_attachment": {
    run: ({ ufile = [], model, id }, { env }) =>
      ([ufile].flat() as Upload[]).map(({ name, type, base64 }) => {
        const attachment = env.model("ir.attachment").create({
          name,
          datas: base64,
          mimetype: type || mimeTypeOf(base64),
          res_model: model,
          res_id: id,
        });
        return { id: attachment.id, filename: name, mimetype: attachment.mimetype, size: byteLength(base64) };
      }),
  },
};
