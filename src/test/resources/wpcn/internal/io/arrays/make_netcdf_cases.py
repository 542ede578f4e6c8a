"""Writes seeded NetCDF-4 files, with the numbers that the netCDF4 package reads from them.

python make_netcdf_cases.py netcdf-cases.zip 60 0. The archive has the form of h5py-cases.zip.
"""

import sys
import tempfile
import zipfile
from pathlib import Path

import netCDF4
import numpy as np

TYPES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"]


def attributes(random, kind):
    """Values from -5 to 12, or from 0 if unsigned, so that entries often meet them."""
    typed = np.dtype(kind).type
    choices = {
        "scale_factor": random.uniform(1e-6, 2),
        "add_offset": random.normal(),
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
    return chosen | {f"note{i}": "text" for i in range(random.choice([0, 12]))}


def write(random, path):
    classic = random.random() < 0.2
    kind = random.choice(["i1", "i2", "i4", "f4", "f8"] if classic else TYPES)
    with netCDF4.Dataset(path, "w", format="NETCDF4_CLASSIC" if classic else "NETCDF4") as file:
        file.createDimension("time", random.choice([None, 4]))
        file.createDimension("user", 3)
        if random.random() < 0.5:
            file.createVariable("user", "i4", ("user",))[:] = [1, 2, 3]
        group = file.createGroup("run") if not classic and random.random() < 0.3 else file
        group.createDimension("antenna", 5)
        # Unwritten bytes have no default fill value in NetCDF's own documentation.
        filled = kind[1] == "1" or random.random() < 0.5
        variable = group.createVariable(
            "G",
            kind,
            ("time", "user", "antenna"),
            fill_value=(7 if kind[0] == "u" else -2) if filled else None,
            compression=random.choice([None, "zlib"]),
        )
        variable.setncatts(attributes(random, kind))
        variable.set_auto_maskandscale(False)
        for time in (0, 1, 3):
            variable[time] = random.integers(0 if kind[0] == "u" else -5, 13, (3, 5)).astype(kind)
        return "G" if group is file else "run/G"


def main():
    target, files, seed = sys.argv[1:]
    lines = []
    with (
        tempfile.TemporaryDirectory() as folder,
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as out,
    ):
        path = Path(folder, "case.nc")
        for index in range(int(files)):
            name = write(np.random.default_rng([int(seed), index]), path)
            with netCDF4.Dataset(path) as file:
                values = file[name][:].astype("f8").filled(np.nan)
                notes = f"{file[name].dtype} {file[name].ncattrs()}"
            out.write(path, f"{index}.nc")
            out.writestr(f"{index}.nc.c16", values.astype("<c16").tobytes())
            lines.append(f"{index}.nc\t{name}\t{list(values.shape)}\t{notes}\n")
        out.writestr("cases.tsv", "".join(lines))


if __name__ == "__main__":
    main()
