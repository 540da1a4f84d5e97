{
    "data": ["gone.xml"],
}
