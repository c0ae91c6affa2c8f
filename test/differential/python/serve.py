"""Runs pip, PDM and Poetry commands, one line of JSON each, in a process that has to load them only once."""

import gc
import importlib
import json
import os
import signal
import ssl
import sys
import tempfile
import traceback

SECONDS_FOR_A_COMMAND = 120


def run(request):
    """Runs one command, and returns the result as JSON. `installed` is null if the tool failed."""
    tool, *arguments = request["command"].split()
    adapter = importlib.import_module(f"ask_{tool}")
    installed = []
    with tempfile.TemporaryFile() as output, tempfile.TemporaryDirectory() as scratch:
        for stream in (1, 2):
            os.dup2(output.fileno(), stream)
        try:
            status = adapter.run(arguments, request.get("target"), scratch, installed)
        except SystemExit as end:
            status = end.code
        except Exception:
            traceback.print_exc()
            status = 1
        sys.stdout.flush()
        sys.stderr.flush()
        output.seek(0)
        said = output.read().decode(errors="replace")
        return json.dumps({"installed": None if status else installed, "output": said})


def answer_in_fork(request, answers):
    """Runs a command in a fork, so that a mutated lock cannot affect the tool's caches. A crash answers null."""
    child = os.fork()
    if child == 0:
        try:
            signal.alarm(SECONDS_FOR_A_COMMAND)
            gc.disable()
            print(run(request), file=answers, flush=True)
            os._exit(0)
        finally:
            os._exit(1)
    if os.waitpid(child, 0)[1]:
        print("null", file=answers, flush=True)


def main():
    # Loading certificates takes longer than an install, and loopback needs none.
    ssl.SSLContext.load_verify_locations = ssl.SSLContext.load_default_certs = lambda *_, **__: None
    answers = os.fdopen(os.dup(1), "w")
    for line in sys.stdin:
        request = json.loads(line)
        if request["isHonest"]:
            # Commands on the original lock run in this process, so that every fork inherits its imports and parsers.
            print(run(request), file=answers, flush=True)
        else:
            answer_in_fork(request, answers)


main()
