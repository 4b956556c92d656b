"""The profiles on offer: those built in, and the packs given at start-up. Also the ledger named then.

A request's text only ever picks one of these. It is never used as a path.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from lrfd.api.core import profiles
from lrfd.evaluate.ledger import Ledger, ledger_so_far
from lrfd.language.errors import LrfdError, Place, Problem, error
from lrfd.packs.load import load_profile
from lrfd.packs.locate import HEADER, find_pack
from lrfd.packs.ruleset import RuleSet


@dataclass(frozen=True)
class Offered:
    id: str
    document: str
    folder: Path
    built_in: bool

    @property
    def written(self) -> str:
        """What a case says to name it. A saved case may go to any folder, so a pack is named in full."""
        return self.id if self.built_in else self.folder.as_posix()

    def load(self) -> RuleSet:
        """Afresh if its files have changed, so that a pack can be edited while the workbench runs."""
        return load_profile(self.folder)


class Shelf:
    def __init__(
        self, packs: Iterable[str | os.PathLike[str]] = (), ledger: str | os.PathLike[str] | None = None
    ) -> None:
        self.ledger = Path(ledger).resolve() if ledger else None
        if self.ledger and not self.ledger.parent.is_dir():
            raise error("there is no such folder for the ledger", Place(str(ledger)))
        self.ledger_so_far()  # a damaged one is refused at the start
        self.offered = {p.id.lower(): Offered(p.id, p.document, find_pack(p.id), True) for p in profiles()}
        for pack in packs:
            folder = find_pack(pack).resolve()
            top = load_profile(folder).packs[-1]
            first = self.offered.setdefault(top.id.lower(), Offered(top.id, top.document, folder, False))
            if first.folder.resolve() != folder:
                hint = "Give each pack an id of its own."
                raise error(f'the id "{top.id}" is taken by {first.folder}', Place(str(folder / HEADER)), hint)

    def ledger_so_far(self) -> Ledger | None:
        return ledger_so_far(self.ledger) if self.ledger else None

    def find(self, name: str, place: Place | None = None) -> Offered:
        """By id, or for a case that names a folder, the one given pack whose folder has that name."""
        if name.strip().lower() in self.offered:
            return self.offered[name.strip().lower()]
        path = PureWindowsPath(name)  # which reads either kind of slash
        last = (path.parent if path.name == HEADER else path).name
        packs = [offer for offer in self.offered.values() if not offer.built_in]
        named = [offer for offer in packs if offer.written == name] or [o for o in packs if o.folder.name == last]
        if len(named) == 1:
            return named[0]
        message = f'the workbench has no profile "{name[:200]}"' if name else "the case names no profile"
        hint = "Choose a jurisdiction, or start the workbench with `lrfd serve --pack FOLDER`."
        raise LrfdError([Problem(message, place, hint, subject="profile")])
