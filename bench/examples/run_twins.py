"""Runs PySpark twins in this process, and prints each one's vocabulary after its output.

The argument is a JSON list of command lines, such as [["libsvm", "counts.txt"]].
"""

import json
import runpy
import sys
from pathlib import Path

for name, *arguments in json.loads(sys.argv[1]):
    sys.argv = [name, *arguments]
    variables = runpy.run_path(str(Path(__file__).with_name(f"{name}.py")), run_name="__main__")
    print(f"Vocabulary: {json.dumps(variables.get('vocabulary'))}")
    print("\f", flush=True)
