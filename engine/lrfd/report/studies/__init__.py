"""Batches and sizings as people read them."""
