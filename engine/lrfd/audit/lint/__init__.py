"""Faults in packs that loading lets through, and those that it refuses, as one list."""
