"""The version of Odoo that Tyto's backend answers as."""

ALPHA, BETA, RELEASE_CANDIDATE, FINAL = RELEASE_LEVELS = ["alpha", "beta", "candidate", "final"]

version_info = (18, 0, 0, FINAL, 0, "")
version = series = serie = major_version = "18.0"
product_name = "Odoo"
description = "Odoo Server"
