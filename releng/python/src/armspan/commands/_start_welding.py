"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def start_welding(
    cell: _values.AnyCell,
    *,
    new: bool = False,
    robot: str | None = None,
    model: str | None = None,
    tool: str | None = None,
    new_tool: bool = False,
    seam: _values.Several[_values.Value] | None = None,
    part: _values.Several[str] | None = None,
    speed: _values.Value | None = None,
    skip_unreached: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Adds a working program that welds seams, and whatever the cell lacks for it.

    cell: A .cell.json file.
    new: Make the cell file, which must not exist yet.
    robot (NAME): The robot. The default is the cell's first, or a new one if it has none.
    model (NAME): Add a robot for the job: a name that "armspan robots" lists.
    tool (NAME): The robot's tool. The default is its first that suits the job, or else a new one.
    new_tool: Add a tool, though the robot has one that suits the job.
    seam (GROUP): A group of targets to weld. Give it once for each seam.
    part (NAME): An obstacle whose inside corners are welded. Give it once for each plate. With no
        part and no seam, a T-joint is added.
    speed (MM/S): The welding speed. The default is 8.
    skip_unreached: Leave out the seams that cannot be welded, and name them.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "new": new,
        "robot": robot,
        "model": model,
        "tool": tool,
        "new-tool": new_tool,
        "seam": seam,
        "part": part,
        "speed": speed,
        "skip-unreached": skip_unreached,
    }
    return _values.call("start-welding", arguments, options, progress)
