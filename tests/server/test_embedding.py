"""The library inside another program."""

import json
import subprocess
import sys

import configurator
from tests.server.support import CODE, SCREW
from tests.support import example

# In a new process, so that the threads also race to fill every cache.
HOST = """
import json, logging, pathlib, re, signal, sys
from concurrent.futures import ThreadPoolExecutor

def state():
    status = pathlib.Path("/proc/self/status")  # shows handlers that C++ sets behind Python's back
    masks = re.findall(r"Sig(?:Cgt|Ign):\\s*(\\w+)", status.read_text()) if status.exists() else []
    in_kernel = [int(mask, 16) & 0x7FFFFFFF for mask in masks]
    handlers = [repr(signal.getsignal(each)) for each in (signal.SIGINT, signal.SIGTERM)]
    return [in_kernel, handlers, repr(logging.root.handlers), logging.root.level, logging.root.manager.disable]

signal.signal(signal.SIGINT, lambda *_: interrupts.append(1))
interrupts, before = [], state()
import configurator

def run(call):
    return getattr(configurator, call[0])(*call[1:]).model_dump(mode="json")

sys.setswitchinterval(1e-4)
calls = json.load(sys.stdin)
with ThreadPoolExecutor(len(calls)) as threads:
    results = list(threads.map(run, calls))
run(calls[0])
signal.raise_signal(signal.SIGINT)
json.dump({"results": results, "before": before, "after": state(), "interrupts": interrupts}, sys.stdout)
"""


def test_threads_get_the_same_answers_and_the_hosts_signals_and_logging_stay():
    names = ("transfer-axis", "vertical-lift", "guide-table", "inspection-stage", "router-axis")
    calls = [("solve", example(name), 2) for name in names] * 2
    calls += [("check", SCREW, CODE), ("decode", CODE), ("options", SCREW), ("quote", [SCREW])]
    host = subprocess.run([sys.executable, "-c", HOST], input=json.dumps(calls), capture_output=True, text=True)
    assert (host.returncode, host.stderr) == (0, "")
    seen = json.loads(host.stdout)
    assert seen["results"] == [getattr(configurator, name)(*rest).model_dump(mode="json") for name, *rest in calls]
    assert (seen["after"], seen["interrupts"]) == (seen["before"], [1])
