"""Slopes under earthquake: limit equilibrium on sections, displacement, and the infinite slope."""
