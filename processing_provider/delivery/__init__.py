"""Algorithms that make what is handed in: styles, sheets and the whole study."""
