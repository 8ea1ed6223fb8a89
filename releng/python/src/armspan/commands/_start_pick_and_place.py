"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def start_pick_and_place(
    cell: _values.AnyCell,
    *,
    new: bool = False,
    robot: str | None = None,
    model: str | None = None,
    tool: str | None = None,
    new_tool: bool = False,
    part: str | None = None,
    onto: str | None = None,
    at: _values.Value | None = None,
    progress: Progress | None = None,
) -> Result:
    """Adds a working program that moves a part, and whatever the cell lacks for it.

    cell: A .cell.json file.
    new: Make the cell file, which must not exist yet.
    robot (NAME): The robot. The default is the cell's first, or a new one if it has none.
    model (NAME): Add a robot for the job: a name that "armspan robots" lists.
    tool (NAME): The robot's tool. The default is its first that suits the job, or else a new one.
    new_tool: Add a tool, though the robot has one that suits the job.
    part (NAME): The obstacle to pick up. The default is a new block on a new table.
    onto (NAME): The obstacle to put the part down on. The default is a new table.
    at (X,Y,Z): The point on that obstacle, in the cell. The default is a free spot near its middle.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "new": new,
        "robot": robot,
        "model": model,
        "tool": tool,
        "new-tool": new_tool,
        "part": part,
        "onto": onto,
        "at": at,
    }
    return _values.call("start-pick-and-place", arguments, options, progress)
