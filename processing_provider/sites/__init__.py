"""Algorithms that give each survey its own results."""
