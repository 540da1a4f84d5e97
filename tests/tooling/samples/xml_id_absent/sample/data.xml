<odoo>
  <menuitem id="menu" name="Owls" parent="sale.menu_root"/>
</odoo>
