"""Algorithms that bring users' files into the data model."""
