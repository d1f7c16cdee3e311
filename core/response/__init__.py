"""One-dimensional site response."""
