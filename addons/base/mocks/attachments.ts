import { lookup } from "mrmime";
import { defineMock, mimeTypeOf, type Recordset, type Values } from "tyto-web/mock";

/** A file's name says more than its first bytes do: a spreadsheet starts as any ZIP file. */
function withType(values: Values): Values {
  if (values.mimetype || !values.datas) return values;
  return { ...values, mimetype: lookup(String(values.name)) ?? mimeTypeOf(String(values.datas)) };
}

function ownerOf({ env, res_model, res_id }: Recordset): Recordset | undefined {
  const model = String(res_model);
  return env.db.schema.models.has(model) ? env.model(model).browse(res_id).exists() : undefined;
}

export default defineMock({
  models: {
    "ir.attachment": {
      compute: {
        file_size: {
          depends: ["datas"],
          get: (file) =>
            (String(file.withContext({ bin_size: false }).datas || "").replace(/=+$/, "").length * 3) / 4,
        },
        res_name: (file) => ownerOf(file)?.display_name ?? false,
        local_url: (file) => file.url || `/web/image/${file.id}`,
      },
      methods: {
        create: (_, call) =>
          call.super({ vals_list: [call.params.vals_list as Values].flat().map(withType) }),
        generate_access_token: (self) => self.map((file) => (file.access_token ||= crypto.randomUUID())),
      },
    },
  },
});
