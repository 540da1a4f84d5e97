{
    "data": ["data.xml"],
}
