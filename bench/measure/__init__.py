"""Measurements of single stages against outside references."""
