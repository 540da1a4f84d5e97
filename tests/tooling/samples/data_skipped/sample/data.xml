<odoo>
  <function model="res.partner" name="tidy"/>
</odoo>
