{
    "application": true,
}
