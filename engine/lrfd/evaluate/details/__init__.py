"""What a report needs beyond a result's own fields. Reports read these, and never the evaluator's session or nodes.

Each is worked out when it is asked for, so a check that makes no report does not pay for it.
"""
