def feed_owls(env):
    raise ValueError("There are no mice.")
