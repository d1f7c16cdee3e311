"""Start and stop: the provider and the menu."""
