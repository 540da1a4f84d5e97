import QUnit from "qunit";
import * as t from "tyto-web/testing";
import { NameAndSignature } from "@web/core/signature/name_and_signature";
import { SignatureDialog } from "@web/core/signature/signature_dialog";

QUnit.module("views: signatures");

const CONFIRM = ".modal-footer .btn-primary";
const PNG = /^iVBORw0KGgo/;

async function show(content) {
  const fields = { name: { type: "char" }, signature: { type: "binary" } };
  t.useMock({ models: { parcel: { fields, records: [{ id: 1, name: "Ada Pell" }] } } });
  await t.mountView({
    type: "form",
    resModel: "parcel",
    resId: 1,
    arch: `<form><field name="name"/>${content}</form>`,
  });
}

const stored = () => t.model("parcel").browse(1).read(["signature"])[0].signature;

function hasInk() {
  const canvas = t.find("canvas");
  return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
}

QUnit.test("the field writes the signer's name as an image", async (assert) => {
  await show(`<field name="signature" widget="signature" options="{'full_name': 'name'}"/>`);
  await t.click(".o_signature");
  await t.waitFor("canvas");
  assert.true(hasInk());
  await t.click(CONFIRM);
  await t.click(".o_form_button_save");
  assert.true(PNG.test(stored()));
  assert.strictEqual(t.findAll(".o_signature img").length, 1);
});

QUnit.test("the button takes a drawing, and refuses none", async (assert) => {
  await show(`<widget name="signature" string="Receive"/>`);
  await t.click(".o_sign_button:contains(Receive)");
  await t.waitFor("canvas");
  assert.true(t.find(CONFIRM).disabled);
  await t.drag("canvas", "canvas", { position: { x: 20, y: 20 }, relative: true });
  assert.true(hasInk());
  await t.click(CONFIRM);
  assert.true(PNG.test(stored()));
});

QUnit.test("the dialog asks for a name, and calls an addon's way to write it", async (assert) => {
  const written = [];
  t.patch(NameAndSignature.prototype, {
    drawCurrentName() {
      written.push(this.getCleanedName());
      return super.drawCurrentName();
    },
  });
  await show("");
  const signed = [];
  const uploadSignature = ({ name }) => signed.push(name);
  t.getService("dialog").add(SignatureDialog, {
    uploadSignature,
    nameAndSignatureProps: { signatureType: "initial" },
  });
  await t.type(".o_web_sign_name_input", "Ada Pell");
  await t.click(CONFIRM);
  assert.deepEqual([written.at(-1), signed], ["A.P.", ["Ada Pell"]]);
});

QUnit.test("an image is loaded, and another file is refused", async (assert) => {
  await t.mount(NameAndSignature, { props: { signature: {}, noInputName: true, mode: "load" } });
  const load = (content, type) => {
    const files = new DataTransfer();
    files.items.add(new File([content], "file", { type }));
    Object.assign(t.find("[type=file]"), { files: files.files }).dispatchEvent(new Event("change"));
  };
  load(`<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>`, "image/svg+xml");
  await t.waitUntil(hasInk);
  load("words", "text/plain");
  await t.waitFor(".o_web_sign_load_invalid");
  assert.false(hasInk());
});
