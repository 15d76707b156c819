"""Runs a printed program, and prints each line of mod2 that ran with the variables after it."""

import json
import linecache
import runpy
import sys
from types import FrameType
from typing import Any

steps: list[tuple[str, dict[str, Any]]] = []


def trace(frame: FrameType, event: str, _: Any) -> Any:
    if frame.f_code.co_name != "mod2":
        return None
    if steps:
        steps[-1][1].update(frame.f_locals)
    if event == "line":
        steps.append((linecache.getline(frame.f_code.co_filename, frame.f_lineno).strip(), {}))
    return trace


sys.settrace(trace)
runpy.run_path(sys.argv[1])
print(json.dumps(steps))
