"""Explain, diff, compare, verify and lint."""
