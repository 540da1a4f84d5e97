{
    "depends": "web",
}
