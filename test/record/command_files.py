"""Writes, with PyArrow, Parquet with a type that Spark lacks. The command's tests know the values from here."""

from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

FIXTURES = Path(__file__).resolve().parents[1] / "command" / "fixtures"

FIXTURES.mkdir(exist_ok=True)
table = pa.table({"key": pa.array([bytes(range(16))], pa.uuid()), "body": ["Fresh bread"]})
pq.write_table(table, FIXTURES / "uuid.parquet")
