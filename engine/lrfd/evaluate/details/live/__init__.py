"""A result as formulas that follow its inputs, with the conditions under which they hold. A workbook prints it.

`steps` and `formulas` turn what the evaluator computed into `terms`, and `model` gathers those that a result needs.
"""
