{
    "depends": ["sample"],
}
