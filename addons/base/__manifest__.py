{
    "name": "Base",
    "summary": "The models that every addon builds on. The Python only declares; mocks/ gives the behaviour.",
    "version": "18.0.1.0.0",
    "license": "Other OSI approved licence",
    "data": [
        "data/res.currency.csv",
        "data/res.country.csv",
        "data/res.lang.csv",
        "data/ir.module.category.csv",
        "data/res.groups.csv",
        "data/users.xml",
        "data/res.partner.category.csv",
        "views/partner_views.xml",
        "views/user_views.xml",
        "views/menus.xml",
    ],
    "demo": ["data/res.partner.csv"],
}
