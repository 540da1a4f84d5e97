<odoo>
  <menuitem id="root" name="Owls"/>
  <menuitem id="menu" name="Barn" parent="rooot"/>
</odoo>
