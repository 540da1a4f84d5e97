"""The part of `lxml` that addons use to change a view: `etree`'s elements with XPath, and `builder`."""
