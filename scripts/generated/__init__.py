"""Makers of the files that are generated and committed. The tests hold that those files are up to date."""
