"""Our speed as a ratio to a peer, measured in one run."""
