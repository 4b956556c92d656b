"""Batches and sizing."""
