"""Running a case against a rule set, and tracing the result."""
