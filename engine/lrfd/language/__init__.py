"""The rule language: units, formulas, rule forms and errors."""
