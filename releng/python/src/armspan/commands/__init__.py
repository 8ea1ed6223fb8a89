"""Written by generate.py from the commands' own declarations. Do not edit."""

from .._document import Document
from .._values import Arm
from ._add_equipment import add_equipment
from ._assembly import assembly
from ._calibrate import calibrate
from ._check import check
from ._choose import choose
from ._clearance import clearance
from ._compare import compare
from ._diff import diff
from ._draw import draw
from ._equipment import equipment
from ._explain import explain
from ._export import export
from ._extent import extent
from ._fix import fix
from ._fix_program import fix_program
from ._fk import fk
from ._ik import ik
from ._import_ import import_
from ._install import install
from ._interlock import interlock
from ._line import line
from ._loads import loads
from ._meshes import meshes
from ._new_solver import new_solver
from ._pack import pack
from ._pendant import pendant
from ._place import place
from ._plugins import plugins
from ._posts import posts
from ._raster import raster
from ._reach import reach
from ._robots import robots
from ._save_equipment import save_equipment
from ._sequence import sequence
from ._set_equipment import set_equipment
from ._setup import setup
from ._share import share
from ._simulate import simulate
from ._solvers import solvers
from ._start_palletising import start_palletising
from ._start_pick_and_place import start_pick_and_place
from ._start_tending import start_tending
from ._start_welding import start_welding
from ._swept import swept
from ._test_solver import test_solver
from ._touch_ups import touch_ups
from ._uninstall import uninstall
from ._urdf import urdf

__all__ = [
    "add_equipment",
    "assembly",
    "calibrate",
    "check",
    "choose",
    "clearance",
    "compare",
    "diff",
    "draw",
    "equipment",
    "explain",
    "export",
    "extent",
    "fix",
    "fix_program",
    "fk",
    "ik",
    "import_",
    "install",
    "interlock",
    "line",
    "loads",
    "meshes",
    "new_solver",
    "pack",
    "pendant",
    "place",
    "plugins",
    "posts",
    "raster",
    "reach",
    "robots",
    "save_equipment",
    "sequence",
    "set_equipment",
    "setup",
    "share",
    "simulate",
    "solvers",
    "start_palletising",
    "start_pick_and_place",
    "start_tending",
    "start_welding",
    "swept",
    "test_solver",
    "touch_ups",
    "uninstall",
    "urdf",
]


class CellCommands(Document):
    add_equipment = add_equipment
    assembly = assembly
    calibrate = calibrate
    check = check
    choose = choose
    clearance = clearance
    diff = diff
    draw = draw
    explain = explain
    export = export
    fix = fix
    fix_program = fix_program
    import_ = import_
    interlock = interlock
    loads = loads
    meshes = meshes
    pack = pack
    pendant = pendant
    place = place
    raster = raster
    reach = reach
    save_equipment = save_equipment
    sequence = sequence
    set_equipment = set_equipment
    setup = setup
    share = share
    simulate = simulate
    start_palletising = start_palletising
    start_pick_and_place = start_pick_and_place
    start_tending = start_tending
    start_welding = start_welding
    swept = swept
    touch_ups = touch_ups


class RobotCommands(Arm):
    compare = compare
    extent = extent
    fk = fk
    ik = ik
    line = line
    pendant = pendant
    solvers = solvers
    urdf = urdf
