"""The calculation package as one model, built from the trace. `report.formats` renders it."""
