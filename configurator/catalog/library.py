"""The catalog: the bundled makers, and any that the user adds."""

from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path

from configurator import resources
from configurator.catalog.kind import KINDS, kind_named
from configurator.catalog.patterns import compact
from configurator.catalog.rows import OFFERED, Manifest
from configurator.catalog.shelf import Shelf
from configurator.errors import InputError
from configurator.reading.text import FilePath, file_stamp

_MANIFEST_NAMES = ("manifest*.y*ml", *(f"{kind}.y*ml" for kind in KINDS))


class Catalog:
    """Each kind is read when it is first asked for."""

    def __init__(self, folders: Iterable[FilePath] = (), *, bundled: bool = True) -> None:
        self.bundled = bundled
        self.added = [Manifest.read(path) for folder in folders for path in _manifest_paths(Path(folder))]
        self._shelves: dict[str, Shelf] = {}

    def manifests(self, kind: str) -> list[Manifest]:
        """The manifests of one kind."""
        added = [each for each in self.added if each.kind is kind_named(kind)]
        return [*(_bundled(kind_named(kind).name) if self.bundled else ()), *added]

    def shelf(self, kind: str) -> Shelf:
        """Every row of one kind, whatever its standing. Ties between equal costs go to the earlier row."""
        if kind not in self._shelves:
            shelf = Shelf(kind_named(kind), [row for manifest in self.manifests(kind) for row in manifest.rows])
            if self.added:
                _refuse_repeats(shelf)
            self._shelves.setdefault(kind, shelf)
        return self._shelves[kind]

    def makers(self) -> list[str]:
        """The makers of any kind of part."""
        return list(dict.fromkeys(each.file.maker for kind in KINDS for each in self.manifests(kind)))


def open_catalog(folders: Iterable[FilePath] = ()) -> Catalog:
    """The bundled catalog with these folders added. It is read again only after a file in them has changed."""
    paths = tuple(map(Path, folders))
    return _open(paths, tuple(file_stamp(file) for folder in paths for file in _files(folder)))


@lru_cache(maxsize=8)
def _open(folders: tuple[Path, ...], _stamps: object) -> Catalog:
    return Catalog(folders)


def _files(path: Path) -> list[Path]:
    manifests = [Manifest.read(each) for each in _manifest_paths(path)]
    entries = [
        (each.folder, entry) for each in manifests for entry in (*each.file.series.values(), *each.file.tables.values())
    ]
    return [*_manifest_paths(path), *(folder / entry.table for folder, entry in entries)]


@cache
def _bundled(kind: str) -> tuple[Manifest, ...]:
    paths = sorted(resources.CATALOGS.glob(f"*/{kind}.yaml"))
    return tuple(Manifest.read(path) for path in paths if path.parent.name != "cost-index")


def _manifest_paths(folder: Path) -> list[Path]:
    if folder.is_file():
        return [folder]
    if not folder.is_dir():
        raise InputError("no such folder; give the folder that holds manifest.yaml", file=str(folder))
    if not (paths := sorted(path for name in _MANIFEST_NAMES for path in folder.glob(name))):
        raise InputError("holds no manifest; add manifest.yaml", file=str(folder))
    return paths


def _refuse_repeats(shelf: Shelf) -> None:
    """Prices and order codes go by the model's name, so it must mean one part."""
    seen: dict[str, str] = {}
    for row in shelf.rows:
        if row.standing in OFFERED and (first := seen.setdefault(compact(row.model), row.place)) != row.place:
            raise InputError(f"{row.model} is already in {first}; rename or remove one", file=row.place, field="model")
    places = [manifest.folder.resolve() / name for manifest in shelf.manifests for name in manifest.file.series]
    if twice := next((place for place in places if places.count(place) > 1), None):
        raise InputError("this catalog is given twice; give it once", file=str(twice.parent))
