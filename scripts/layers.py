#!/usr/bin/env python3
"""Checks that each file includes only the folders that it may use. docs/map.md says what the folders are for."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# A folder may include itself and those before it. A file belongs to the longest name that its path starts with.
LAYERS = [
    "contracts/",
    "expressions/syntax/",
    "spec/vdm/",
    "spec/",
    "expressions/values/",
    "expressions/catalogue/",
    "support/",
    "expressions/evaluator/",
    "fast/",
    "traces/notation/",
    "traces/winnability/",
    "traces/pgn/",
    "traces/explain/",
    "traces/replay/",
    "traces/report/",
    "properties/",
    "proof/",
    "vectors/",
    "crosscheck/",
    "cli/",
]
# These may include only the folders given here. The first two know no chess, and fast/ can be copied by itself.
STAND_APART: dict[str, list[str]] = {"spec/vdm/": ["contracts/", "spec/vdm/"], "support/": ["support/"], "fast/": []}
# These choose between the ordinary collections and the prover's, and so may include proof/ too.
SWITCHES = [
    "spec/prelude.hpp",
    "spec/vdm/collections.hpp",
    "spec/representation/patterns.hpp",
    "expressions/values/primitives.hpp",
]


def layer_of(path: str) -> str | None:
    fitting = [layer for layer in LAYERS if path.startswith(layer)]
    return max(fitting, key=len) if fitting else None


def faults_in(path: str) -> list[str]:
    layer = layer_of(path)
    if layer is None:
        return [f"{path}: its folder is not listed in scripts/layers.py"]
    allowed = STAND_APART.get(layer, LAYERS[: LAYERS.index(layer) + 1]) + (["proof/"] if path in SWITCHES else [])
    faults = []
    for number, line in enumerate((ROOT / path).read_text().splitlines(), 1):
        include = re.match(r'#include ["<]chess_spec/(.*?)[">]', line)
        if include is None:
            continue
        header = include[1]
        if layer_of(header) not in allowed:
            faults.append(f"{path}:{number}: {layer} may not include {header}")
        elif not (ROOT / header).exists():
            faults.append(f"{path}:{number}: {header} has moved; cmake/moved-headers.txt says where")
    return faults


def main() -> int:
    folders = sorted({layer.split("/")[0] for layer in LAYERS})
    files = sorted(file for folder in folders for file in (ROOT / folder).rglob("*.[ch]pp"))
    faults = [fault for file in files for fault in faults_in(str(file.relative_to(ROOT)))]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
