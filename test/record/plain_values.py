"""Python values from Spark in the form that the readers' tests also give Hibana's."""

import datetime
import decimal
import json
import math
import os
import time

# PySpark gives timestamps on the local clock.
os.environ["TZ"] = "UTC"
time.tzset()


def plain(value):
    if isinstance(value, datetime.datetime):
        return value.isoformat(timespec="milliseconds") + "Z"
    if isinstance(value, datetime.date):
        return value.isoformat() + "T00:00:00.000Z"
    if isinstance(value, decimal.Decimal):
        return format(value, "f")
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    if isinstance(value, int) and abs(value) >= 2**53:
        return str(value)
    if isinstance(value, dict):
        return plain(sorted(value.items()))
    if hasattr(value, "toArray"):
        return str(value)
    return [plain(item) for item in value] if isinstance(value, (list, tuple, bytes, bytearray)) else value
