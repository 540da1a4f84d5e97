from odoo import api, models

MODULE_UNINSTALL_FLAG = "_force_unlink"


class ModelData(models.Model):
    _inherit = ["ir.model.data"]

    @api.model
    def _xmlid_to_res_model_res_id(
        self, xmlid: str, raise_if_not_found: bool = False
    ) -> tuple[object, object]:
        record = self.env.ref(xmlid, raise_if_not_found)
        return (record._name, record.id) if record else (False, False)

    @api.model
    def _xmlid_lookup(self, xmlid: str) -> tuple[object, object]:
        return self._xmlid_to_res_model_res_id(xmlid, raise_if_not_found=True)

    @api.model
    def _xmlid_to_res_id(self, xmlid: str, raise_if_not_found: bool = False) -> object:
        return self._xmlid_to_res_model_res_id(xmlid, raise_if_not_found)[1]
