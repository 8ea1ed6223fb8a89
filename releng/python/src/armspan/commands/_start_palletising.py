"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def start_palletising(
    cell: _values.AnyCell,
    *,
    new: bool = False,
    robot: str | None = None,
    model: str | None = None,
    tool: str | None = None,
    new_tool: bool = False,
    part: str | None = None,
    pallet: str | None = None,
    carton_size: _values.Value | None = None,
    pallet_size: _values.Value | None = None,
    mass: _values.Value | None = None,
    layers: int | None = None,
    interlocked: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Adds a working program that stacks cartons on a pallet, and whatever the cell lacks for it.

    cell: A .cell.json file.
    new: Make the cell file, which must not exist yet.
    robot (NAME): The robot. The default is the cell's first, or a new one if it has none.
    model (NAME): Add a robot for the job: a name that "armspan robots" lists.
    tool (NAME): The robot's tool. The default is its first that suits the job, or else a new one.
    new_tool: Add a tool, though the robot has one that suits the job.
    part (NAME): The obstacle that is the carton. The default is a new source of cartons on a new
        conveyor.
    pallet (NAME): The pattern to fill, or the obstacle to stack on. The default is a new pallet.
    carton_size (L,W,H): Of a new carton. Without any of the sizes, all suit the robot; with one,
        the default is 400,300,200.
    pallet_size (L,W,H): Of a new pallet. With another of the sizes, the default is 1200,800,144.
    mass (KG): Of a new carton. With one of the sizes, the default is 6.
    layers (N): The layers of a new pattern. The default is 3.
    interlocked: Turn every other layer of a new pattern, so that the layers bind.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "new": new,
        "robot": robot,
        "model": model,
        "tool": tool,
        "new-tool": new_tool,
        "part": part,
        "pallet": pallet,
        "carton-size": carton_size,
        "pallet-size": pallet_size,
        "mass": mass,
        "layers": layers,
        "interlocked": interlocked,
    }
    return _values.call("start-palletising", arguments, options, progress)
