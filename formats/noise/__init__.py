"""Recordings of ambient noise, and the H/V curves that other programs have made of them."""
