"""Writes seeded HDF5 files with h5py, and what h5py reads back: write_cases.py ZIP FILES SEED.

Each line of cases.tsv has a file, a variable, the right outcome and the choices that made the file.
The outcome is "refused" and words of the true cause, or a shape. FILE.c16 then holds h5py's
numbers as little-endian complex doubles in row-major order.
"""

import ctypes
import math
import random
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import h5py  # type: ignore[import-untyped]
import hdf5plugin
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Shape = tuple[int, ...]
T = TypeVar("T")

LIBRARY_VERSIONS = ["earliest", "v108", "v110", "v112", "v114", "v200", "latest"]
PLAIN_TYPES = ["c16", "c16", "c8", "f8", "f4", "f2", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8"]
RARE_TYPES = ["record", "array", "long", "bfloat16", "12 bits", "HDF5 2.0"]
PART_NAMES = [("real", "imag"), ("re", "im"), ("r", "i")]
FILTERS: dict[str, Any] = {
    "gzip": {"compression": "gzip"},
    "gzip 0": {"compression": "gzip", "compression_opts": 0},
    "lzf": {"compression": "lzf"},
    "lz4": hdf5plugin.LZ4(),
    "lz4 in blocks": hdf5plugin.LZ4(nbytes=64),
    "zstd": hdf5plugin.Zstd(),
    "bitshuffle": hdf5plugin.Bitshuffle(cname="none"),
    "bitshuffle in blocks": hdf5plugin.Bitshuffle(nelems=8, cname="none"),
    "bitshuffle lz4": hdf5plugin.Bitshuffle(cname="lz4"),
    "bitshuffle zstd": hdf5plugin.Bitshuffle(nelems=16, cname="zstd"),
}

# For the one storage option that h5py reads but has no call to set.
LIBRARY = ctypes.CDLL(h5py.h5p.__file__)
DONT_FILTER_PARTIAL_CHUNKS = 2


class Case:
    """One file. Every random choice is noted, for the report of a difference."""

    def __init__(self, seed: str, path: Path) -> None:
        self.random = random.Random(seed)
        self.numbers = np.random.default_rng(self.random.getrandbits(64))
        self.path = path
        self.notes: list[str] = []
        self.libver = self.pick("libver", LIBRARY_VERSIONS)

    def note(self, what: str, value: T) -> T:
        self.notes.append(f"{what}={value}")
        return value

    def pick(self, what: str, choices: list[Any]) -> Any:
        return self.note(what, self.random.choice(choices))

    def chance(self, what: str, probability: float) -> bool:
        return self.random.random() < probability and self.note(what, True)

    def create_file(self) -> Any:
        if self.chance("short addresses", 0.05):
            creation = h5py.h5p.create(h5py.h5p.FILE_CREATE)
            # With short lengths, HDF5 cannot read its own newer indexes of unlimited axes.
            creation.set_sizes(4, 4 if self.libver in ("earliest", "v108") else 8)
            h5py.h5f.create(bytes(self.path), fcpl=creation).close()
            return h5py.File(self.path, "r+", libver=self.libver)
        options = {"track_order": self.chance("track_order", 0.2)}
        if self.chance("paged file", 0.05):
            return h5py.File(self.path, "w", libver=self.libver, fs_strategy="page", **options)
        block = self.pick("userblock", [0, 0, 0, 512, 1024, 8192])
        return h5py.File(self.path, "w", libver=self.libver, userblock_size=block, **options)

    def element_type(self) -> Any:
        """Returns a NumPy type, or an HDF5 type that NumPy has no name for."""
        order = self.pick("order", ["<", "<", ">"])
        kind = self.pick("type", [*PLAIN_TYPES, *RARE_TYPES])
        if kind == "record":
            part = np.dtype(order + self.pick("part", ["f8", "f4", "f2", "i2"]))
            first, second = self.pick("offsets", [(0, 1), (1, 0), (1, 3)])
            layout = {
                "names": self.pick("names", PART_NAMES),
                "formats": [part, part],
                "offsets": [first * part.itemsize, second * part.itemsize],
            }
            return np.dtype(layout)  # type: ignore[call-overload]
        if kind == "array":
            return np.dtype((order + "f4", (2, 3)))
        if kind == "long":
            return np.dtype(self.pick("long", [np.longdouble, np.clongdouble]))
        if kind == "bfloat16":
            short = h5py.h5t.py_create(np.dtype(order + "f4")).copy()
            short.set_fields(15, 7, 8, 0, 7)
            short.set_precision(16)
            short.set_size(2)
            return h5py.Datatype(short)
        if kind == "12 bits":
            packed = h5py.h5t.py_create(np.dtype(order + "i2")).copy()
            packed.set_precision(12)
            packed.set_offset(3)
            return h5py.Datatype(packed)
        if kind == "HDF5 2.0":
            name = f"COMPLEX_IEEE_F{self.pick('bits', [32, 64])}{'LE' if order == '<' else 'BE'}"
            newest = self.libver in ("v200", "latest")
            return h5py.Datatype(getattr(h5py.h5t, name).copy()) if newest else np.dtype("c16")
        return np.dtype(order + kind)

    def values(self, shape: Shape, dtype: Any) -> Array:
        """Returns noise, which compression skips, or a few values that repeat, or a mixture."""
        values = np.zeros(shape, dtype)
        if values.dtype.names:
            for name in values.dtype.names:
                values[name] = self.values(shape, values.dtype[name])
            return values
        bits = np.frombuffer(self.numbers.bytes(values.nbytes), values.dtype).reshape(values.shape)
        if values.dtype.char in "gG":
            bits = self.numbers.normal(size=shape).astype(values.dtype) / 3
        noisy = self.numbers.random(values.shape) < self.random.choice([0, 0.2, 1, 1])
        values[...] = np.where(noisy, bits, self.numbers.integers(4, size=values.shape, dtype="i1"))
        return values

    def shape(self) -> Shape:
        rank = self.random.choice([0, 1, 2, 3, 3, 4, 4, 4, 5])
        shape = [self.random.choice([1, 2, 3, 4, 5, 7]) for _ in range(rank)]
        if rank and self.random.random() < 0.15:
            axis = self.random.randrange(rank)
            shape[axis] = self.random.choice([0, 40, 1 + 5000 // math.prod(shape) * shape[axis]])
        return self.note("shape", tuple(shape))

    def chunking(self, shape: Shape, creation: Any) -> dict[str, Any]:
        growth = self.pick("growth", ["none", "none", "bounded", "one axis", "one axis", "several"])
        most: list[int | None] = [max(1, length) for length in shape]
        if growth != "none":
            most = [max(1, length) + self.random.choice([0, 0, 1, 4]) for length in shape]
            # A far maximum puts a few chunks into the deep and paged parts of an index.
            if self.chance("far maximum", 0.3):
                axis = self.random.randrange(len(shape))
                slots = 4_000_000 if growth == "one axis" else 400_000
                most[axis] = shape[axis] + 1 + slots // math.prod(n + 4 for n in shape)
        bounded = growth in ("none", "bounded")
        unlimited = 0 if bounded else min(len(shape), 1 if growth == "one axis" else 3)
        for axis in self.random.sample(range(len(shape)), unlimited):
            most[axis] = None
        style = self.random.choice([[1], [1, 2, 3, 8], [1, 2, 3, 8], [1, 10_000], [10_000]])
        chunks = [min(self.random.choice(style), m or 9, n + 3) for n, m in zip(shape, most)]
        options = {
            "chunks": self.note("chunks", tuple(chunks)),
            "maxshape": self.note("maxshape", tuple(most)),
        }
        if self.random.random() < 0.35:
            if "far maximum=True" not in self.notes and self.chance("early allocation", 0.4):
                creation.set_alloc_time(h5py.h5d.ALLOC_TIME_EARLY)
            return options
        name = self.pick("filter", [*FILTERS, "gzip", "gzip", "lzf", "lzf", "lzf", "none", "none"])
        return {
            **options,
            **FILTERS.get(name, {}),
            "shuffle": self.chance("shuffle", 0.5),
            "fletcher32": self.chance("fletcher32", 0.4),
        }

    def create_dataset(self, group: Any) -> Any:
        shape, dtype = self.shape(), self.element_type()
        creation = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
        options: dict[str, Any] = {}
        if shape and self.random.random() < 0.8:
            options = self.chunking(shape, creation)
        elif 0 < math.prod(shape) < 500 and shape and self.chance("compact", 0.4):
            creation.set_layout(h5py.h5d.COMPACT)
        if isinstance(dtype, np.dtype) and not dtype.shape and self.chance("fill value", 0.4):
            options["fillvalue"] = self.values((), dtype)
            options["fill_time"] = self.pick("fill_time", ["ifset", "ifset", "alloc", "never"])
        if isinstance(dtype, np.dtype) and self.chance("named type", 0.1):
            group["type"] = dtype
            dtype = group["type"]
        filtered = "shuffle" in options and "short addresses=True" not in self.notes
        if not filtered or not self.chance("raw edges", 0.15):
            return group.create_dataset("G", shape, dtype, dcpl=creation, **options)
        model = group.create_dataset(None, shape, dtype, **options).id
        creation = model.get_create_plist()
        status = LIBRARY.H5Pset_chunk_opts(ctypes.c_int64(creation.id), DONT_FILTER_PARTIAL_CHUNKS)
        assert status == 0
        h5py.h5d.create(group.id, b"G", model.get_type(), model.get_space(), dcpl=creation)
        return group["G"]

    def write_parts(self, dataset: Any) -> None:
        extent = self.pick("written", ["all", "all", "all", "parts", "parts", "nothing"])
        if dataset.size and extent == "all":
            dataset[...] = self.values(dataset.shape, dataset.dtype)
        for _ in range(3 if dataset.size and extent == "parts" else 0):
            starts = [self.random.randrange(length) for length in dataset.shape]
            box = tuple(
                slice(start, self.random.randint(start + 1, length))
                for start, length in zip(starts, dataset.shape)
            )
            dataset[box] = self.values(tuple(s.stop - s.start for s in box), dataset.dtype)

    def add_neighbours(self, group: Any) -> None:
        """What else a file holds, readable or not, must not matter."""
        count = self.pick("neighbours", [0] * 20 + [3, 3, 12, 12, 12, 70, 70, 1200])
        padding = "x" * self.pick("name length", [0, 0, 500]) if count else ""
        for index in range(count):
            group[f"{chr(65 + index % 26)}{padding}{index}"] = h5py.SoftLink("/nowhere")
        if self.chance("odd neighbours", 0.1):
            group["Elsewhere"] = h5py.ExternalLink("missing.h5", "/G")
            group["Note"] = "text"
            group.create_virtual_dataset("View", h5py.VirtualLayout((2,), "f8"))

    def write(self) -> str:
        """Writes the file, and returns the variable's name."""
        with self.create_file() as file:
            place = self.pick("group", ["", "", "run/", "run/snr 0.5/é/"])
            group = file.require_group(place or "/")
            self.add_neighbours(group)
            dataset = self.create_dataset(group)
            self.write_parts(dataset)
            if dataset.chunks and self.chance("resized", 0.3):
                limits = [min(m or n + 3, n + 3) for n, m in zip(dataset.shape, dataset.maxshape)]
                dataset.resize(self.note("to", [self.random.randint(1, n) for n in limits]))
                self.write_parts(dataset)
            for index in range(self.pick("attributes", [0, 0, 0, 2, 20])):
                dataset.attrs[f"note {index}"] = "text" if index % 2 else 1j
            if self.chance("soft link", 0.1):
                group["near"] = h5py.SoftLink("./G")
                file["far"] = h5py.SoftLink(f"/{place}near")
                return "far"
            return f"{place}G"

    def flip_a_checked_bit(self, variable: str) -> None:
        with h5py.File(self.path) as file:
            dataset = file[variable]
            checked = dataset.fletcher32 and dataset.size and dataset.id.get_num_chunks()
            if not checked or "raw edges=True" in self.notes or not self.chance("flipped", 0.2):
                return
            chunks: list[Any] = []
            dataset.id.chunk_iter(chunks.append)
            chunk = self.random.choice(chunks)
        content = bytearray(self.path.read_bytes())
        content[chunk.byte_offset + self.random.randrange(chunk.size)] ^= 1
        self.path.write_bytes(content)


def read_back(path: Path, variable: str) -> Array:
    with h5py.File(path) as file:
        data = np.asarray(file[variable][...])
    values = np.zeros(data.shape, "<c16")
    if data.dtype.names:
        values.real, values.imag = (data[n] for n in sorted(data.dtype.names, reverse=True))
    else:
        values[...] = data
    return values


def unreadable() -> dict[str, Callable[[Any], Any]]:
    """Returns ways to write a G that is refused, by words that the refusal must hold."""
    data = np.ones((40, 40))

    def dataset(**options: Any) -> Callable[[Any], Any]:
        return lambda file: file.create_dataset("G", **options)

    def member(value: Any) -> Callable[[Any], Any]:
        return lambda file: file.__setitem__("G", value)

    return {
        'filter "szip"': dataset(data=data, compression="szip"),
        'filter "scaleoffset"': dataset(data=data, scaleoffset=3, compression="gzip"),
        'filter "blosc"': dataset(data=data, **hdf5plugin.Blosc()),
        'filter "bzip2"': dataset(data=data, **hdf5plugin.BZip2()),
        "external files": dataset(shape=(4,), dtype="f8", external="raw.bin"),
        "virtual": lambda file: file.create_virtual_dataset("G", h5py.VirtualLayout((2,), "f8")),
        "holds text": member("text"),
        "text, but": member(np.array([b"ab"])),
        "booleans": member(data > 0),
        "records": member(np.zeros(3, [("x", "f8"), ("y", "f8")])),
        "array of records": member(np.zeros(3, [("r", "f8"), ("i", "S8")])),
        "variable length": dataset(shape=(2,), dtype=h5py.vlen_dtype("f8")),
        "opaque": member(np.void(b"abc")),
        "holds references": dataset(shape=(2,), dtype=h5py.regionref_dtype),
        "reference to nothing": dataset(shape=(2,), dtype=h5py.ref_dtype),
        "no shape": member(h5py.Empty("f8")),
        "named type": member(np.dtype("f8")),
        'another file, "other.h5"': member(h5py.ExternalLink("other.h5", "/G")),
        "does not exist": member(h5py.SoftLink("/nowhere")),
        "in a circle": member(h5py.SoftLink("/G")),
        "struct or group": lambda file: file.create_group("G"),
        "but the limit is": dataset(shape=(2**40, 4), dtype="f8", chunks=(1, 4)),
    }


def write_all(out: zipfile.ZipFile, path: Path, files: int, seed: str) -> None:
    lines = []
    for index in range(files):
        name = f"{index}.h5"
        case = Case(f"{seed}/{index}", path)
        variable = case.write()
        case.flip_a_checked_bit(variable)
        try:
            values = read_back(path, variable)
            out.writestr(f"{name}.c16", values.tobytes())
            outcome = str(list(values.shape))
        except OSError:
            if "flipped=True" not in case.notes:
                raise
            outcome = "refused Fletcher-32 checksum is wrong"
        out.write(path, name)
        lines.append(f"{name}\t{variable}\t{outcome}\t{'; '.join(case.notes)}\n")
    for libver in ("earliest", "latest"):
        for index, (words, write) in enumerate(unreadable().items()):
            with h5py.File(path, "w", libver=libver) as file:
                write(file)
            out.write(path, f"{libver}-{index}.h5")
            lines.append(f"{libver}-{index}.h5\tG\trefused {words}\tlibver={libver}\n")
    out.writestr("cases.tsv", "".join(lines))


def main() -> None:
    target, files, seed = sys.argv[1:]
    np.seterr(all="ignore")
    with (
        tempfile.TemporaryDirectory() as folder,
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as out,
    ):
        write_all(out, Path(folder, "case.h5"), int(files), seed)


if __name__ == "__main__":
    main()
