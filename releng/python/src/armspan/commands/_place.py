"""Written by generate.py from the commands' own declarations. Do not edit."""

from __future__ import annotations

from .. import _values
from ..result import Result
from ..session import Progress


def place(
    cell: _values.AnyCell,
    *,
    robot: str | None = None,
    solver: str | None = None,
    seed: int | None = None,
    threads: int | None = None,
    package_path: _values.Several[_values.File] | None = None,
    targets: _values.AnyTable | None = None,
    frame: str | None = None,
    angles: str | None = None,
    taught_on: str | None = None,
    prefer_cell: bool = False,
    area: _values.Value | None = None,
    height: _values.Value | None = None,
    mounting: _values.Several[_values.Value] | None = None,
    move: str | None = None,
    candidates: int | None = None,
    floor: _values.File | None = None,
    save: _values.File | None = None,
    units: str | None = None,
    decimals: int | None = None,
    out: _values.File | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Finds where a robot, or a fixture with its targets, should stand.

    cell: A .cell.json file.
    robot (NAME): The robot to study.
    solver (ID): The solver. The default is auto.
    seed (N): The seed for random numbers. The same seed gives the same results.
    threads (N): The number of threads. The default is one for each core. Results do not depend on
        it.
    package_path (DIR): Look here for package:// files. May be repeated.
    targets (FILE): Use these targets instead of the cell's. A table with x,y,z and an orientation
        (qw,qx,qy,qz; a,b,c; w,p,r; q1..q4; roll,pitch,yaw; rx,ry,rz), a tool direction (i,j,k) or
        neither. Or a RAPID, KRL, LS, URScript or INFORM program.
    frame (NAME): The frame that --targets are given in.
    angles (BRAND): The brand whose angle convention the columns rx,ry,rz follow.
    taught_on (MODEL): The catalogue arm that a controller's program was written for, if it is not
        this robot's model.
    prefer_cell: Where a program's frames and tools differ from the cell's, take the cell's; and
        leave the external axes free.
    area (X0,Y0,X1,Y1): Keep the origin of the base or frame within this rectangle. The default is
        anywhere.
    height (Z0[,Z1]): Place it at this height, or search between two heights. The default is its
        present height.
    mounting (WAY): The mountings to try: any of floor, wall and ceiling. The default is the present
        mounting.
    move (FRAME): Move this frame, with all that is placed in it, and not the robot.
    candidates (N): The largest number of candidates to list. The default is 5.
    floor (FILE): Also write how many targets each square of the floor reaches, as .csv.
    save (FILE): Also write the cell with the best candidate and its pedestal, as .cell.json.
    units (UNITS): mm-deg (the default) or m-rad, for tables and option values.
    decimals (N): Round results to N decimals, for reading.
    out (FILE): Write the table to a .csv or .xlsx file.
    force: Let --out replace a file.
    """
    arguments: list[object] = [cell]
    options: dict[str, object] = {
        "robot": robot,
        "solver": solver,
        "seed": seed,
        "threads": threads,
        "package-path": package_path,
        "targets": _values.table(targets),
        "frame": frame,
        "angles": angles,
        "taught-on": taught_on,
        "prefer-cell": prefer_cell,
        "area": area,
        "height": height,
        "mounting": mounting,
        "move": move,
        "candidates": candidates,
        "floor": floor,
        "save": save,
        "units": units,
        "decimals": decimals,
        "out": out,
        "force": force,
    }
    return _values.call("place", arguments, options, progress)
