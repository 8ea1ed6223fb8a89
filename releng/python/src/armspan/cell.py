"""A workcell that a script builds, edits and asks about."""

from __future__ import annotations

import copy
import html
import json
import os
from collections.abc import Iterator
from typing import Any

from ._values import File
from .commands import CellCommands
from .errors import InputError
from .result import picture
from .session import current, encode

Entry = dict[str, Any]


class Entries:
    """One list of a cell, such as its frames. An entry is a dictionary of the cell file's keys."""

    def __init__(self, cell: Cell, key: str) -> None:
        self._cell, self._key = cell, key

    def _all(self) -> list[Entry]:
        entries: list[Entry] = self._cell.data.get(self._key, [])
        return entries

    def add(self, name: str | None = None, **keys: Any) -> Entry:
        """Appends an entry made of copies of the values, and returns it."""
        entry: Entry = json.loads(encode(keys if name is None else {"name": name, **keys}))
        self._cell.data.setdefault(self._key, []).append(entry)
        return entry

    def rename(self, name: str, to: str) -> None:
        """Renames an entry and every mention of it, as the window does."""
        self._edit("rename", {"name": name, "to": to})

    def remove(self, name: str) -> None:
        """Deletes an entry and whatever could only be about it, as the window does."""
        self._edit("remove", {"name": name})

    def _edit(self, method: str, params: dict[str, str]) -> None:
        whole = {"cell": self._cell._sent(), "list": self._key, **params}
        self._cell._adopt(current().call(method, whole))

    def __getitem__(self, which: str | int) -> Entry:
        """The entry of a name, or at an index."""
        if isinstance(which, int):
            return self._all()[which]
        for entry in self:
            if entry.get("name") == which:
                return entry
        raise KeyError(f"none of the {self._key} is named {which!r}")

    def __contains__(self, name: object) -> bool:
        return any(entry.get("name") == name for entry in self)

    def __iter__(self) -> Iterator[Entry]:
        return iter(list(self._all()))

    def __len__(self) -> int:
        return len(self._all())

    def __repr__(self) -> str:
        return repr(self._all())


class _Listed:
    """Offers the list that the cell file has under the attribute's own name."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._key = name

    def __get__(self, cell: Cell, owner: type) -> Entries:
        return Entries(cell, self._key)

    def __set__(self, cell: Cell, entries: list[Entry]) -> None:
        cell.data[self._key] = list(entries)


class Cell(CellCommands):
    """A cell in memory. Its methods are the commands that begin with a CELL.

    They see it as it is now, and those that edit a cell edit this one. Only `save` writes it.
    """

    frames = _Listed()
    robots = _Listed()
    obstacles = _Listed()
    zones = _Listed()
    underlays = _Listed()
    dimensions = _Listed()
    targets = _Listed()
    patterns = _Listed()
    sequences = _Listed()
    allowed_contacts = _Listed()
    constraints = _Listed()
    signals = _Listed()
    devices = _Listed()
    programs = _Listed()

    def __init__(self, file: File = "untitled.cell.json", **keys: Any) -> None:
        """A new cell with some keys of the cell file. Relative paths start in the file's folder."""
        text = encode({"format": 2, **keys})
        self._adopt({"file": os.path.abspath(file), "text": text, "version": ""})

    def copy(self) -> Cell:
        """A cell that later edits of this one do not touch."""
        return copy.deepcopy(self)

    def save(self, file: File | None = None, *, force: bool = False) -> None:
        """Writes the cell to its own file, or to one that then is its own.

        Without `force` it replaces only the file that it was read from, and only if no other
        program has changed that since.
        """
        self._adopt(current().call("save", {"cell": self._sent(), "file": file, "force": force}))

    def __repr__(self) -> str:
        lists = [f"{key}: {len(each)}" for key, each in self.data.items() if isinstance(each, list)]
        return f"<Cell {', '.join([self.file.name, *lists])}>"

    def _repr_html_(self) -> str:
        try:
            return f"{picture(self._sent(), [])}<p>{html.escape(repr(self)[1:-1])}</p>"
        except (InputError, TypeError) as error:
            return f"<p>There is no picture: {html.escape(str(error))}</p>"


def open(file: File, *, load: bool = True) -> Cell:
    """Reads a cell file, and loads its robots and meshes.

    With `load=False` it only has to be JSON, so that a script can mend it.
    """
    cell = Cell(file)
    cell._adopt(current().call("open", {"file": file, "load": load}))
    return cell
