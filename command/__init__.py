"""The `microzona` command: the algorithms from a terminal, with no plugin to install."""
