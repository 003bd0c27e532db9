"""Shares the cores and the memory among CalculiX's processes."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from pathlib import Path
from typing import TypeVar

from bracketwb.errors import CancelledError
from bracketwb.fem.calculix import Solver
from bracketwb.fem.programs import Pulse, cores

T = TypeVar("T")

_MEMORY = 6.5e9  # bytes for all processes together; one alone takes what it needs
_PLAIN, _THREADED = 15e3, 24e3  # bytes for each node in a process with one thread, and with more


def processes_for(tasks: int, nodes: int) -> int:
    """Processes use the cores better than threads do, and take less memory each."""
    return max(1, min(cores(), tasks, int(_MEMORY / (_PLAIN * nodes))))


def threads_for(processes: int, nodes: int) -> int:
    return max(1, cores() // processes) if processes == 1 or processes * nodes * _THREADED <= _MEMORY else 1


def side_by_side(
    tasks: Sequence[Callable[[Solver], T]], program: str, nodes: int, folder: Path, pulse: Pulse
) -> list[T]:
    """Gives each task a solver. The last ones get the cores that fall idle. Only the calling thread calls `pulse`."""
    workers, stopped = processes_for(len(tasks), nodes), threading.Event()
    finished: list[object] = []

    def obey() -> None:
        if stopped.is_set():
            raise CancelledError("FEM was cancelled.")

    def threads() -> int:
        return threads_for(min(workers, len(tasks) - len(finished)), nodes)

    def work(task: Callable[[Solver], T]) -> T:
        obey()
        found = task(Solver(program, folder / f"solver{threading.get_ident()}", obey, threads))
        finished.append(task)
        return found

    with ThreadPoolExecutor(workers) as pool:
        try:
            futures = [pool.submit(work, task) for task in tasks]
            while True:
                pulse()
                done, running = wait(futures, 0.1, FIRST_EXCEPTION)
                for future in done:
                    future.result()
                if not running:
                    return [future.result() for future in futures]
        finally:
            stopped.set()
