"""The controllers of `web` that addons extend. Each method hands over to the route that Tyto has built in."""
