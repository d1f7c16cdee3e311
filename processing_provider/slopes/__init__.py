"""Landslides under earthquake."""
