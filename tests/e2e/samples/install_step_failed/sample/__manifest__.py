{
    "post_init_hook": "feed_owls",
}
