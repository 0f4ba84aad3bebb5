"""Time whole processes, on Linux: `python benchmarks/run.py [NAME...] [--peer PYTHON] [--runs N]`."""

import argparse
import resource
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import workloads

CALCREPORT = [sys.executable, "-m", "calcreport"]

Command = list[str | Path]


class Timing(NamedTuple):
    """The elapsed time of a command, the cores that it kept busy on average, and its peak memory."""

    seconds: float
    cores: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB, {self.cores:.1f} cores"


def resident_megabytes(pid: int) -> float:
    """Return the memory that a process and all its descendants use, or 0 if it has ended."""
    with suppress(OSError):
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * resource.getpagesize() / 1e6
        children = [
            child for path in Path(f"/proc/{pid}/task").glob("*/children") for child in path.read_text().split()
        ]
        return own + sum(resident_megabytes(int(child)) for child in children)
    return 0


def run_once(command: Command) -> Timing:
    """Run a command and return its timing. Exit if it fails."""

    def cpu() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    start, used, peak = time.perf_counter(), cpu(), 0.0
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    waiter = threading.Thread(target=process.wait)  # a wait with a time limit polls, and so ends late
    waiter.start()
    while waiter.is_alive():
        peak = max(peak, resident_megabytes(process.pid))
        waiter.join(0.1)
    if process.returncode > (command[:3] == CALCREPORT):  # for us, 1 is a report that says NG
        sys.exit(f"{command} failed")
    seconds = time.perf_counter() - start
    return Timing(seconds, (cpu() - used) / seconds, peak)


def alternating(runs: int, *commands: Command) -> list[Timing]:
    """Run the commands in turn, `runs` times over, and return the median timing of each."""
    rounds = [[run_once(command) for command in commands] for _ in range(runs)]
    return [Timing(*map(statistics.median, zip(*timings, strict=True))) for timings in zip(*rounds, strict=True)]


def pier(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time `check` and `build` on container-pier, against the import of WeasyPrint."""
    project = workloads.container_pier(folder / "pier")
    commands: list[Command] = [[*CALCREPORT, each, project] for each in ("check", "build")]
    yardstick, *timings = alternating(options.runs, [sys.executable, "-c", "import weasyprint"], *commands)
    yield f"importing WeasyPrint: {yardstick}"
    for name, timing in zip(("check", "build"), timings, strict=True):
        yield f"{name} on container-pier: {timing}; ratio {timing.seconds / yardstick.seconds:.2f}"


def word(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time what `--docx` adds to a build."""
    build: Command = [*CALCREPORT, "build", workloads.container_pier(folder / "pier")]
    without, with_word = alternating(options.runs, build, [*build, "--docx"])
    yield f"--docx adds {with_word.seconds - without.seconds:.2f} s to the build of container-pier"


def serve(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time the workbench in a browser."""
    import workbench

    return workbench.timings(folder, options.runs)


def peer(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time a build of 150 steps against handcalcs and XeLaTeX."""
    if not options.peer:
        yield "the peer is left out: give --peer, a Python that has handcalcs"
        return
    theirs: Command = [options.peer, Path(__file__).with_name("peer.py"), "150", folder]
    ours, other = alternating(options.runs, [*CALCREPORT, "build", workloads.steps(folder / "steps", 150)], theirs)
    yield f"150 steps: {ours}; the peer: {other}; ratio {ours.seconds / other.seconds:.2f}"


def watch(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time `build --watch`, from a save to the new report."""
    file = workloads.container_pier(folder / "pier") / "project.toml"
    toml, times = file.read_text("utf-8"), []
    command = [*CALCREPORT, "build", file, "--watch"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
        assert process.stderr
        process.stderr.readline()  # it says when it is waiting
        for run in range(options.runs):
            time.sleep(1)
            start = time.perf_counter()
            file.write_text(toml.replace("0.10 m/s", f"0.10{run + 1} m/s"), "utf-8")
            process.stderr.readline()
            times.append(time.perf_counter() - start)
        process.terminate()
    yield f"from a save to the new container-pier report: {statistics.median(times):.2f} s"


def scale(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time builds with many steps and with many ships, each against a tenth as many."""
    for name, make, count in (("steps", workloads.steps, 1500), ("ships", workloads.ships, 20)):
        builds: list[Command] = [
            [*CALCREPORT, "build", make(folder / f"{name}-{each}", each)] for each in (count // 10, count)
        ]
        tenth, whole = alternating(options.runs, *builds)
        yield f"{count} {name}: {whole}, which is {whole.seconds / tenth.seconds:.1f} times the time of a tenth"


def many(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time one build of twenty projects."""
    projects = [workloads.container_pier(folder / f"pier-{index}") for index in range(20)]
    yield f"20 container piers in one build: {run_once([*CALCREPORT, 'build', *projects])}"


def large(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time `check` and `build` with a long table of records, and with long catalogues of fenders."""
    for name, make in (
        ("100,000 records", workloads.records),
        ("2,000 models, 10 ships", workloads.catalogue),
        ("2,000 models at 4 lengths, 10 ships", workloads.lengths),
    ):
        project = make(folder / make.__name__)
        check, build = alternating(options.runs, [*CALCREPORT, "check", project], [*CALCREPORT, "build", project])
        yield f"{name}: check {check}; build {build}; PDF {(project / 'build/report.pdf').stat().st_size / 1e6:.1f} MB"


def decks(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time the build of a ferry with forty decks, once failing and once passing."""
    for load in ("16 tf", "20 tf"):  # with the first it fails, and so has no manual
        (build,) = alternating(options.runs, [*CALCREPORT, "build", workloads.decks(folder / load, load)])
        yield f"40 decks and 6 cargoes, with lashings of {load}: {build}"


def moored(folder: Path, options: argparse.Namespace) -> Iterator[str]:
    """Time `check` on a berth with no mooring, with a static case, and with a simulation."""
    cases = {"": "with no mooring", "any": "in a steady wind from all directions", "working": "in gusts and waves"}
    checks: list[Command] = [[*CALCREPORT, "check", workloads.mooring(folder / f"case-{each}", each)] for each in cases]
    for name, timing in zip(cases.values(), alternating(options.runs, *checks), strict=True):
        yield f"check of a ship with 12 lines and 8 fenders, {name}: {timing}"


BENCHMARKS: dict[str, Callable[[Path, argparse.Namespace], Iterator[str]]] = {
    each.__name__: each for each in (pier, word, serve, peer, watch, scale, many, large, decks, moored)
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--peer", metavar="PYTHON")
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    for chosen in arguments.names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            for line in BENCHMARKS[chosen](Path(scratch), arguments):
                print(line, flush=True)
