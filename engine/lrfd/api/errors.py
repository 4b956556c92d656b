"""How bad input is refused, for a front end that has refusals of its own to make."""

from lrfd.language.errors import LrfdError, Place, Problem, Problems, error, printable
from lrfd.language.files import guessed_words

__all__ = ["LrfdError", "Place", "Problem", "Problems", "error", "guessed_words", "printable"]
