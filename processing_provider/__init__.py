"""The Processing provider: a thin file an algorithm, in a folder a toolbox group."""
