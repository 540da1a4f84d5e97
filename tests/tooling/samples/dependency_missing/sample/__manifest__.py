{
    "depends": ["sale"],
}
