from . import models, overrides


def before_install(env):
    env["ir.config_parameter"].set_param("depot.steps", "before")


def after_install(env):
    parameters = env["ir.config_parameter"]
    parameters.set_param("depot.steps", parameters.get_param("depot.steps") + ",after")
