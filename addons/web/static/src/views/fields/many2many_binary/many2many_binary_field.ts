import type { StaticList } from "@web/model/relational_model/static_list";
import { BaseField } from "../field_base";
import { fieldRegistry } from "../field";
import type { FieldDescriptor } from "../field_types";
import { FileUploader, type UploadedFile } from "../file_handler";

/** A many2many of attachments. */
export class Many2ManyBinaryField extends BaseField<StaticList> {
  static template = "web.Many2ManyBinaryField";
  static components = { FileUploader };

  async onFileUploaded({ name, data: datas, type: mimetype }: UploadedFile) {
    const { resModel: res_model, resId } = this.props.record;
    const creation = this.env.services.orm.create("ir.attachment", {
      name,
      datas,
      mimetype,
      res_model,
      res_id: resId || 0,
    });
    await this.afterLookup(creation, (id) => this.fieldValue.linkTo(id));
  }
}

export const many2ManyBinaryField = {
  component: Many2ManyBinaryField,
  supportedTypes: ["many2many"],
  relatedFields: [{ name: "name", type: "char" }],
  isEmpty: () => false,
} satisfies FieldDescriptor;

fieldRegistry.add("many2many_binary", many2ManyBinaryField);
