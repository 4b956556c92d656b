"""One module for each kind of generated file. See tools/generate.py."""
