"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def fix_program(
    cell: _values.AnyCell,
    *,
    program: str | None = None,
    apply: int | None = None,
    seed: int | None = None,
    threads: int | None = None,
    units: str | None = None,
    decimals: int | None = None,
    out: _values.File | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Finds changes to a program's moves that end its faults. The program is planned again with
    each change, and none that brings a new fault is listed.

    cell: A .cell.json file.
    program (NAME): The program to fix. The default is the cell's first program.
    apply (NUMBER): Save the fix with this number in the cell file.
    seed (N): The seed for random numbers. The same seed gives the same results.
    threads (N): The number of threads. The default is one for each core. Results do not depend on
        it.
    units (UNITS): mm-deg (the default) or m-rad, for tables and option values.
    decimals (N): Round results to N decimals, for reading.
    out (FILE): Write the table to a .csv or .xlsx file.
    force: Let --out replace a file.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "program": program,
        "apply": apply,
        "seed": seed,
        "threads": threads,
        "units": units,
        "decimals": decimals,
        "out": out,
        "force": force,
    }
    return _values.call("fix-program", arguments, options, progress)
