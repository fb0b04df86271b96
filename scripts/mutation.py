"""What the scripts that plant faults share: making faults from a seed, capped runs, and a journal to resume from."""

import json
import os
import random
import re
import resource
import signal
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

Swaps = Sequence[tuple[str, str]]
"""Patterns, each with what may replace a match of it."""


@dataclass(frozen=True)
class Fault:
    """One line of one file, changed."""

    file: str
    line: int
    right: str
    wrong: str

    def planted_in(self, text: str) -> str:
        lines = text.split("\n")
        lines[self.line - 1] = self.wrong
        return "\n".join(lines)

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.right.strip()}  =>  {self.wrong.strip()}"


def faults_of(file: str, lines: Iterable[tuple[int, str]], swaps: Swaps, comment: str) -> Iterator[Fault]:
    """Every fault that one swap makes in one of the numbered lines, ahead of its comment."""
    for number, line in lines:
        code = line.split(comment)[0]
        for pattern, replacement in swaps:
            for match in re.finditer(pattern, code):
                wrong = line[: match.start()] + match.expand(replacement) + line[match.end() :]
                if wrong != line:
                    yield Fault(file, number, line, wrong)


def shuffled(faults: Iterable[Fault], seed: int) -> list[Fault]:
    """Each fault once, in an order that depends on the seed alone."""
    order = sorted(set(faults), key=lambda fault: (fault.file, fault.line, fault.wrong))
    random.Random(seed).shuffle(order)
    return order


@dataclass(frozen=True)
class Ran:
    """How a command ended, and what it wrote."""

    status: int | None
    """Negative for a signal, and None if the time ran out."""
    output: str
    errors: str


def run_capped(command: Sequence[str | Path], seconds: float, megabytes: int | None = None) -> Ran:
    """A fault can loop while it allocates, so the command and its children get only so much time and memory."""
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        errors="replace",
        start_new_session=True,
    ) as process:
        try:
            if megabytes is not None:
                resource.prlimit(process.pid, resource.RLIMIT_AS, (megabytes << 20, megabytes << 20))
            output, errors = process.communicate(timeout=seconds)
            return Ran(process.returncode, output, errors)
        except subprocess.TimeoutExpired:
            return Ran(None, "", "")
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)


class Journal:
    """The outcome of each fault so far, in JSON lines, so that a run resumes where it stopped."""

    VERSION = 1

    def __init__(self, path: Path) -> None:
        self.path = path
        self.outcomes: dict[str, str] = {}
        path.parent.mkdir(parents=True, exist_ok=True)
        # A run that was killed may have left half a line.
        lines = path.read_text().split("\n")[:-1] if path.exists() else []
        path.write_text("".join(line + "\n" for line in lines))
        for entry in map(json.loads, lines):
            if entry["version"] != self.VERSION:
                raise SystemExit(f"{path} has version {entry['version']}, and this script reads {self.VERSION}")
            self.outcomes[entry["fault"]] = entry["outcome"]

    def get(self, fault: Fault) -> str | None:
        return self.outcomes.get(str(fault))

    def add(self, fault: Fault, outcome: str) -> None:
        self.outcomes[str(fault)] = outcome
        with self.path.open("a") as file:
            print(json.dumps({"version": self.VERSION, "fault": str(fault), "outcome": outcome}), file=file)
