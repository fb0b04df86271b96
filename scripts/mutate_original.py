#!/usr/bin/env python3
"""Plants one-line changes in a scratch copy of the VDM++ model, and counts those that a default crosscheck catches."""

import argparse
import re
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

from mutation import Fault, Journal, Swaps, faults_of, run_capped, shuffled

ROOT = Path(__file__).resolve().parent.parent
FILES = ["Piece.vdmpp", "Board.vdmpp", "Game.vdmpp", "PortableGameNotation.vdmpp", "Runner.vdmpp"]
TYPES = ["pawn", "knight", "bishop", "rook", "queen", "king"]

CAUGHT = "caught"
STOPPED = "crashed or hung"
SURVIVED = "survived"
REJECTED = "does not type-check"


def both_ways(one: str, other: str, before: str = r"\b", after: str = r"\b") -> Swaps:
    """Exchanges two texts, where the patterns `before` and `after` match around them."""
    return [(before + re.escape(one) + after, other), (before + re.escape(other) + after, one)]


SWAPS: Swaps = [
    # Not every "=", since most of the others belong to a `let`.
    (r"(\.[\w#]+|\)|\b(?:if|and|or|pre|len) \(?\w+) = ", r"\1 <> "),
    (" <> ", " = "),
    *both_ways(" < ", " <= ", "", ""),
    *both_ways(" > ", " >= ", "", ""),
    *both_ways(" + ", " - ", "", ""),
    (r"(?<=[( ])-(?=\d)", ""),
    *[(rf"(?<![\w#]){digit}\b", str(digit + 1)) for digit in range(10)],
    *both_ways("#1", "#2", ""),
    *both_ways("and", "or"),
    (" => ", " and "),
    (r"\bnot ", ""),
    (r" and [^(){}&]+?(?= and | then|;|\s*$)", ""),
    (r"\b(pre|post|if) [^(){}&]+? and ", r"\1 "),
    *both_ways("forall", "exists"),
    (r"\bexists1\b", "exists"),
    *both_ways("union", "inter"),
    (r" \\ ", " union "),
    *both_ways("true", "false"),
    *both_ways("<white>", "<black>", "", ""),
    *[(f"<{one}>", f"<{other}>") for one, other in zip(TYPES, TYPES[1:] + TYPES[:1])],
    *both_ways(".x", ".y", ""),
    *both_ways(".from", ".to_", ""),
    (r"""(['"])[^'"\\Z]\1""", r"\1Z\1"),
]


def code_lines(text: str) -> Iterator[tuple[int, str, bool]]:
    """The numbered lines of bodies and conditions, and whether each is a condition's. RunAll is not translated."""
    in_types = in_condition = False
    for number, line in enumerate(text.split("class RunAll")[0].split("\n"), 1):
        code = line.split("--")[0].strip()
        if code in ("types", "values", "functions", "operations"):
            in_types = code == "types"
        in_condition = in_condition or re.match(r"(pre|post|inv|measure)\b", code) is not None
        is_signature = re.match(r"((public|private) )?\w+(\[.*\])? ?:[^=]*(->|==>)", code)
        if in_condition or not (in_types or is_signature):
            yield number, line, in_condition
        in_condition = in_condition and not code.endswith(";")


def faults_in_order(model: Path, seed: int) -> Iterator[tuple[Fault, str]]:
    """Two in bodies, then one in a condition, and so on: by chance alone, conditions would get few."""
    faults: dict[bool, list[Fault]] = {False: [], True: []}
    for file in FILES:
        for number, line, in_condition in code_lines((model / file).read_text()):
            faults[in_condition] += faults_of(file, [(number, line)], SWAPS, "--")
    bodies, conditions = shuffled(faults[False], seed), shuffled(faults[True], seed)
    for three in zip_longest(bodies[::2], bodies[1::2], conditions):
        yield from ((fault, place) for fault, place in zip(three, ["body", "body", "condition"]) if fault)


def outcome_of(fault: Fault | None, model: Path, crosscheck: list[str | Path]) -> str:
    """Runs the crosscheck on a copy of the model with the fault, or with none as a control."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch, "model")
        shutil.copytree(model, copy, copy_function=shutil.copyfile)
        if fault:
            (copy / fault.file).write_text(fault.planted_in((model / fault.file).read_text()))
        # The command caps the JVM's heap itself; a JVM does not start under a cap on its address space.
        ran = run_capped([*crosscheck, "--model", copy], seconds=600)
    if "VDMJ rejects the model" in ran.errors:
        return REJECTED
    if ran.status == 0:
        return SURVIVED
    if ran.status == 1 and re.search("^DISAGREEMENT", ran.output, re.MULTILINE):
        return CAUGHT
    if ran.status == 2 and re.search("VDMJ (gave no answer|exited|was killed)", ran.errors):
        return STOPPED
    sys.exit(f"The crosscheck failed for another reason, with status {ran.status}:\n{ran.output}{ran.errors}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dir", type=Path, help="a checkout of overturetool/vdm-vscode")
    parser.add_argument("--seed", type=int, required=True, help="of the changes, and of the questions")
    parser.add_argument("--count", type=int, default=40, help="of changes that type-check (default: 40)")
    parser.add_argument("--time", default="60", help="for each crosscheck's questions (default: 60)")
    parser.add_argument("--program", type=Path, default=ROOT / "build/chess-spec")
    parser.add_argument("--journal", type=Path, help="from which a run resumes (default: one in build/)")
    options = parser.parse_args()
    model = options.dir / "resources/examples/VDM++/ChessPP"
    for needed in (options.program, *(model / file for file in FILES)):
        if not needed.is_file():
            parser.error(f"there is no {needed}")
    crosscheck = [options.program.resolve(), "crosscheck", "original", options.dir, "--fail-fast"]
    crosscheck += ["--seed", str(options.seed), "--time", options.time]
    journal = Journal(options.journal or ROOT / f"build/mutate-original-{options.seed}-{options.time}.jsonl")
    if not journal.outcomes and outcome_of(None, model, crosscheck) != SURVIVED:
        sys.exit("The crosscheck fails even without a change.")

    tally: Counter[str] = Counter()
    for fault, place in faults_in_order(model, options.seed):
        if sum(tally.values()) - tally[REJECTED] >= options.count:
            break
        outcome = journal.get(fault)
        if outcome is None:
            outcome = outcome_of(fault, model, crosscheck)
            journal.add(fault, outcome)
        tally[outcome] += 1
        print(f"{outcome:<20}{place:<10}{fault}", flush=True)
    print("; ".join(f"{outcome}: {tally[outcome]}" for outcome in (CAUGHT, STOPPED, SURVIVED, REJECTED)))
    sys.exit(1 if tally[SURVIVED] else 0)


if __name__ == "__main__":
    main()
