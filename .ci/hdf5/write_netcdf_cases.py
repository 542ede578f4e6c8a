"""Writes seeded NetCDF files, with the numbers that the netCDF4 package reads from them.

python write_netcdf_cases.py ARCHIVE FILES SEED. The archive has the form of write_cases.py's.
"""

import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
import scipy.io

CLASSIC_TYPES = ["i1", "i2", "i4", "f4", "f8"]
ALL_TYPES = [*CLASSIC_TYPES, "u1", "u2", "u4", "i8", "u8"]
TYPES = {
    "NETCDF4": ALL_TYPES,
    "NETCDF4_CLASSIC": CLASSIC_TYPES,
    "NETCDF3_CLASSIC": CLASSIC_TYPES,
    "NETCDF3_64BIT_OFFSET": CLASSIC_TYPES,
    "NETCDF3_64BIT_DATA": ALL_TYPES,
}
AXES = ("time", "user", "antenna")


def attributes(random: np.random.Generator, kind: str) -> dict[str, Any]:
    """Values from -5 to 12, or from 0 if unsigned, so that entries often meet them."""
    typed = np.dtype(kind).type
    choices = {
        "scale_factor": np.float64(random.uniform(1e-6, 2)),
        "add_offset": np.float64(random.normal()),
        "missing_value": np.array([3, 4][: random.integers(1, 3)], kind),
        "valid_range": np.array([1, 10], kind),
        "valid_min": typed(2),
        "valid_max": typed(9),
    }
    # Next to 2**64, a double cannot tell an entry from the fill value.
    if kind in ("i1", "i2", "i4"):
        choices["_Unsigned"] = "true"
    chosen = {name: value for name, value in choices.items() if random.random() < 0.35}
    # More than eight attributes are kept in a heap.
    return chosen | {f"note{i}": "text"[: i % 5] for i in range(random.choice([0, 12]))}


def entries(random: np.random.Generator, kind: str, *shape: int) -> Any:
    return random.integers(0 if kind[0] == "u" else -5, 13, shape).astype(kind)


def add_neighbour(random: np.random.Generator, group: Any, name: str, types: list[str]) -> None:
    """Another variable in the records, which may be longer than G."""
    if random.random() < 0.4:
        axes = ("time",) if name == "time" else AXES[: random.integers(1, 3)]
        group.createVariable(name, random.choice(types), axes)[: random.integers(1, 5)] = 1


def by_netcdf4(random: np.random.Generator, path: Path) -> str:
    form: Any = random.choice(["NETCDF4", "NETCDF4", *TYPES])
    kind = str(random.choice(TYPES[form]))
    with netCDF4.Dataset(path, "w", format=form) as file:
        file.createDimension("time", 4 if random.random() < 0.3 else None)
        file.createDimension("user", 3)
        if random.random() < 0.5:
            file.createVariable("user", "i4", ("user",))[:] = [1, 2, 3]
        add_neighbour(random, file, "time", TYPES[form])
        group = file.createGroup("run") if form == "NETCDF4" and random.random() < 0.3 else file
        group.createDimension("antenna", 5)
        # Unwritten bytes have no default fill value in NetCDF's own documentation.
        filled = kind[1] == "1" or random.random() < 0.5
        variable = group.createVariable(
            "G",
            kind,
            AXES,
            fill_value=(7 if kind[0] == "u" else -2) if filled else None,
            compression="zlib" if random.random() < 0.5 else None,
        )
        variable.setncatts(attributes(random, kind))
        variable.set_auto_maskandscale(False)
        # With _Unsigned, netCDF4 takes the default fill value for a number.
        whole = not filled and "_Unsigned" in variable.ncattrs()
        for time in range(4) if whole else (0, 1, 3)[: random.integers(1, 4)]:
            variable[time] = entries(random, kind, 3, 5)
        add_neighbour(random, group, "µ", TYPES[form])
        return "G" if group is file else "run/G"


def by_scipy(random: np.random.Generator, path: Path) -> str:
    """As xarray writes when netCDF4 is not installed."""
    kind = str(random.choice(CLASSIC_TYPES))
    with scipy.io.netcdf_file(path, "w", version=int(random.integers(1, 3))) as file:
        file.history = "seeded"
        for name, length in zip(AXES, (4 if random.random() < 0.5 else None, 3, 5), strict=True):
            file.createDimension(name, length)
        for name in ["F", "G", "H"] if random.random() < 0.5 else ["G"]:
            variable = file.createVariable(name, np.dtype(kind), AXES)
            variable[:] = entries(random, kind, 4, 3, 5)
            for key, value in attributes(random, kind).items():
                setattr(variable, key, value)
    return "G"


def main() -> None:
    target, files, seed = sys.argv[1:]
    lines = []
    with (
        tempfile.TemporaryDirectory() as folder,
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as out,
    ):
        path = Path(folder, "case.nc")
        for index in range(int(files)):
            write = by_scipy if index % 5 == 4 else by_netcdf4
            name = write(np.random.default_rng([int(seed), index]), path)
            with netCDF4.Dataset(path) as file:
                values = file[name][:].astype("f8").filled(np.nan)
                notes = f"{file.data_model} {file[name].dtype} {file[name].ncattrs()}"
            out.write(path, f"{index}.nc")
            out.writestr(f"{index}.nc.c16", values.astype("<c16").tobytes())
            lines.append(f"{index}.nc\t{name}\t{list(values.shape)}\t{notes}\n")
        out.writestr("cases.tsv", "".join(lines))


if __name__ == "__main__":
    main()
