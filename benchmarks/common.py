"""What the benchmarks share: running paramine against the clock."""

import os
import shlex
import subprocess
import time
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "bin" / "paramine"
PARAMINE = shlex.split(os.environ.get("PARAMINE", "")) or [LAUNCHER]


def timed(*arguments, heap="2g"):
    """The seconds that a command takes, start-up included, and what it prints."""
    start = time.perf_counter()
    printed = subprocess.run(
        [*PARAMINE, *map(str, arguments)],
        check=True,
        stdout=subprocess.PIPE,
        text=True,
        env={**os.environ, "JAVA_OPTS": f"-Xmx{heap}"},
    ).stdout
    return time.perf_counter() - start, printed
