{
    "data": ["sample.owl.csv"],
}
