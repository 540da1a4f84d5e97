"""Tyto's own side of Python. Addons import `odoo`, and never this.

The engine, which is TypeScript, keeps the records. It calls `entry.py`, which runs the addon's code, and whatever
that code does with records goes back to the engine through `bridge.py`. `wire.py` carries values either way, and
`failures.py` exceptions. `loader.py` imports the addons, `declarations.py` tells the engine what their classes
declare, and `registry.py` joins those classes into one for each model.
"""
