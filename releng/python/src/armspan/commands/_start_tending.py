"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def start_tending(
    cell: _values.AnyCell,
    *,
    new: bool = False,
    robot: str | None = None,
    model: str | None = None,
    tool: str | None = None,
    new_tool: bool = False,
    part: str | None = None,
    machine: str | None = None,
    holder: str | None = None,
    onto: str | None = None,
    progress: Progress | None = None,
) -> Result:
    """Adds a working program that tends a machine through its door, and whatever the cell lacks for
    it.

    cell: A .cell.json file.
    new: Make the cell file, which must not exist yet.
    robot (NAME): The robot. The default is the cell's first, or a new one if it has none.
    model (NAME): Add a robot for the job: a name that "armspan robots" lists.
    tool (NAME): The robot's tool. The default is its first that suits the job, or else a new one.
    new_tool: Add a tool, though the robot has one that suits the job.
    part (NAME): The obstacle that is the blank. The default is a new source of blanks on a new
        table.
    machine (NAME): The machine, as equipment or as a device. The default is the first in the cell,
        or else a new one.
    holder (NAME): The obstacle that takes the part. The default is the chuck or the table of the
        machine.
    onto (NAME): The obstacle to put the part down on. The default is a new table.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "new": new,
        "robot": robot,
        "model": model,
        "tool": tool,
        "new-tool": new_tool,
        "part": part,
        "machine": machine,
        "holder": holder,
        "onto": onto,
    }
    return _values.call("start-tending", arguments, options, progress)
