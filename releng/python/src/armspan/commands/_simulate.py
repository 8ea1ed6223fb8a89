"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def simulate(
    cell: _values.AnyCell,
    *,
    program: _values.Several[str] | None = None,
    seed: int | None = None,
    threads: int | None = None,
    package_path: _values.Several[_values.File] | None = None,
    together: bool = False,
    step: _values.Value | None = None,
    faults: _values.File | None = None,
    way_back: bool = False,
    cycles: int | None = None,
    base_loads: bool = False,
    signal: _values.Pairs | None = None,
    units: str | None = None,
    decimals: int | None = None,
    out: _values.File | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Plans a program, checks its motion, and gives the joints over time. The cycle time, which is
    an estimate, and any faults go to standard error.

    cell: A .cell.json file.
    program (NAME): The program to plan. The default is the cell's first program.
    seed (N): The seed for random numbers. The same seed gives the same results.
    threads (N): The number of threads. The default is one for each core. Results do not depend on
        it.
    package_path (DIR): Look here for package:// files. May be repeated.
    together: Play each robot's first program on one clock. With this, --program may be given once
        for each robot.
    step (MS): The time between rows, in milliseconds. The default is 50.
    faults (FILE): Also write the faults to a .csv or .xlsx file.
    way_back: Also give the rows of the way back to the start, which is always checked.
    cycles (N): Run the program this many times, and give the steady cycle time and the parts an
        hour.
    base_loads: Also give the forces and moments that the robot exerts on its support.
    signal (NAME=on|off): Force a digital input or output on or off for the whole run. May be
        repeated.
    units (UNITS): mm-deg (the default) or m-rad, for tables and option values.
    decimals (N): Round results to N decimals, for reading.
    out (FILE): Write the table to a .csv or .xlsx file.
    force: Let --out replace a file.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "program": program,
        "seed": seed,
        "threads": threads,
        "package-path": package_path,
        "together": together,
        "step": step,
        "faults": faults,
        "way-back": way_back,
        "cycles": cycles,
        "base-loads": base_loads,
        "signal": signal,
        "units": units,
        "decimals": decimals,
        "out": out,
        "force": force,
    }
    return _values.call("simulate", arguments, options, progress)
