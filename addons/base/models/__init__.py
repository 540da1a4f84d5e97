from . import actions, localisation, partners, technical, users
