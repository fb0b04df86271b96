"""Builds the programs with some files of the model or the fast board edited. The rest comes from a release build."""

import json
import re
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from mutation import run_capped

ROOT = Path(__file__).resolve().parent.parent


class DoesNotCompile(Exception):
    def __init__(self, program: str, errors: str) -> None:
        super().__init__(f"{program} does not compile: {errors}")
        self.program = program


@dataclass(frozen=True)
class Unit:
    """One source file, as one program compiles it."""

    program: str
    source: Path
    compiler: tuple[str, ...]

    def compile(self, folder: Path, text: str | None = None) -> Path:
        target = folder / f"{self.program}-{self.source.parent.name}-{self.source.stem}.o"
        source = self.source
        if text is not None:
            source = folder / self.source.relative_to(ROOT)
            source.parent.mkdir(parents=True, exist_ok=True)
            source.write_text(text)
        ran = run_capped([*self.compiler, "-c", source, "-o", target], seconds=600)
        if ran.status != 0:
            raise DoesNotCompile(self.program, ran.errors)
        return target


def sources_in(compiled: Path) -> list[Path]:
    """The file itself, or the sources that it includes if CMake wrote it for a unity build."""
    if compiled.parent.name != "Unity":
        return [compiled]
    return [Path(source) for source in re.findall(r'#include "(.*)"', compiled.read_text())]


def units_of(build: Path, program: str, targets: Sequence[str], optimisation: str) -> list[Unit]:
    """The sources of these CMake targets, each to be compiled on its own."""
    units = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        output = words.index("-o")
        if any(f"/{target}.dir/" in words[output + 1] for target in targets):
            kept = [word for word in words[:output] if not word.startswith(("-O", "-W"))]
            compiler = (*kept, optimisation, "-DCHESS_SPEC_KEEP_CALLS")
            units += [Unit(program, source.resolve(), compiler) for source in sources_in(Path(entry["file"]))]
    return units


def precompiled_prelude(compiler: tuple[str, ...], folder: Path) -> tuple[str, ...]:
    """The same compiler, with the header that every source of the model includes parsed once and for all."""
    header = Path(tempfile.mkdtemp(dir=folder)) / "prelude.hpp"
    header.write_text('#include "chess_spec/spec/prelude.hpp"\n')
    subprocess.run([*compiler, "-c", header, "-o", f"{header}.gch"], check=True)
    return (*compiler, "-include", str(header))


def linker_of(build: Path, program: str) -> list[str]:
    steps = subprocess.check_output(["ninja", "-C", build, "-t", "commands", program], text=True)
    return shlex.split(steps.splitlines()[-1].split("&&")[1])


def link(build: Path, linker: Sequence[str], objects: Sequence[Path], program: Path) -> None:
    """The objects come after the program's own, whose inline functions are quicker, and before the libraries."""
    place = linker.index("-o")
    command = [*linker[:place], *map(str, objects), "-o", str(program), *linker[place + 2 :]]
    linked = subprocess.run(command, cwd=build, capture_output=True, text=True)
    if linked.returncode != 0:
        raise DoesNotCompile(program.name, linked.stderr)


class Workshop:
    """For edits to the sources of spec/."""

    def __init__(self, build: Path, folder: Path, pool: ThreadPoolExecutor, with_prover: bool) -> None:
        self.build = build
        # The proof runs the ordinary model only on a counterexample.
        ordinary_model = ["chess_spec_spec_model", "chess_spec_spec_implicit"]
        units = units_of(build, "chess-spec", ordinary_model, "-O0" if with_prover else "-O1")
        if with_prover:
            units += units_of(build, "chess-spec-prover", ["chess_spec_symbolic_model"], "-O1")
        compilers = list({unit.compiler for unit in units})
        quicker = dict(zip(compilers, pool.map(precompiled_prelude, compilers, [folder] * len(compilers))))
        units = [replace(unit, compiler=quicker[unit.compiler]) for unit in units]
        self.objects = dict(zip(units, pool.map(Unit.compile, units, [folder] * len(units))))
        self.linkers = {program: linker_of(build, program) for program in sorted({unit.program for unit in units})}

    def program_with(self, edited: Mapping[str, str], folder: Path) -> Path:
        """`edited` has the new text of each file that changes, by its path. The prover is put beside the result."""
        for program, linker in self.linkers.items():
            objects = []
            for unit, unedited in self.objects.items():
                if unit.program == program:
                    text = edited.get(str(unit.source.relative_to(ROOT)))
                    objects.append(unedited if text is None else unit.compile(folder, text))
            without_model = [word for word in linker if "chess_spec_symbolic_model.dir" not in word]
            link(self.build, without_model, objects, folder / program)
        return folder / "chess-spec"


class FastWorkshop:
    """For edits to the headers of fast/. Only `prove` is sure to run the edited ones."""

    TARGETS = {"chess-spec": "chess_spec_proof_fast", "chess-spec-prover": "chess_spec_symbolic_fast"}

    def __init__(self, build: Path) -> None:
        self.build = build

    def program_with(self, edited: Mapping[str, str], folder: Path) -> Path:
        """As Workshop.program_with."""
        headers = folder / "include/chess_spec"
        shutil.copytree(ROOT / "fast", headers / "fast")
        for path, text in edited.items():
            (headers / path).write_text(text)
        for program, target in self.TARGETS.items():
            units = units_of(self.build, program, [target], "-O0" if program == "chess-spec" else "-O1")
            compiler, *options = units[0].compiler
            whole = Unit(program, folder / f"{target}.cpp", (compiler, f"-I{headers.parent}", *options))
            whole.source.write_text("".join(f'#include "{unit.source}"\n' for unit in units))
            link(self.build, linker_of(self.build, program), [whole.compile(folder)], folder / program)
        return folder / "chess-spec"
