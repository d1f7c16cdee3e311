"""Algorithms that turn surveys into surfaces and zones."""
