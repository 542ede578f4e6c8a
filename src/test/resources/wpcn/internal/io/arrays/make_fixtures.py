"""Writes the channel files beside it with SciPy, NumPy and h5py: python make_fixtures.py.

Every file holds 2 draws of 5 users with N_T = 4, N_U = 2 and N_R = 3, unless its name says
otherwise. Entry (i, j) of user k in draw d is (n - (n + 1)j) / 2**20, where n is
1000 d + 100 k + 10 i + j, plus 5000 in the uplink. Single precision holds these exactly.
"""

import zlib
from pathlib import Path
from typing import Any

import h5py  # type: ignore[import-untyped]
import hdf5plugin
import numpy as np
import scipy.io  # type: ignore[import-untyped]
from numpy.typing import NDArray

Array = NDArray[Any]
HERE = Path(__file__).parent


def link(rows: int, columns: int, offset: int) -> Array:
    d, k, i, j = np.indices((2, 5, rows, columns))
    n = 1000 * d + 100 * k + 10 * i + j + offset
    return np.asarray((n - 1j * (n + 1)) / 2**20)


def matlab(array: Array) -> Array:
    return array.transpose(2, 3, 1, 0)


def cells(items: list[Any], shape: tuple[int, ...]) -> Array:
    result = np.empty(len(items), dtype=object)
    for index, item in enumerate(items):
        result[index] = item
    return result.reshape(shape, order="F")


def put(group: Any, name: str, value: Array | dict[str, Any], **options: Any) -> Any:
    """Stores a value as MATLAB does in version 7.3."""
    if isinstance(value, dict):
        node, kind = group.create_group(name), "struct"
        for field, item in value.items():
            put(node, field, item)
    elif value.dtype.names:
        node, kind = group.create_group(name), "struct"
        for field in value.dtype.names:
            del put(node, field, value[field]).attrs["MATLAB_class"]
    elif value.dtype == object:
        referred = group.file.require_group("#refs#")
        items = [put(referred, str(len(referred)), item).ref for item in value.T.flat]
        data = np.array(items, dtype=h5py.ref_dtype).reshape(value.T.shape)
        node, kind = group.create_dataset(name, data=data), "cell"
    else:
        part = value.real.dtype
        data = np.ascontiguousarray(value.T).view([("real", part), ("imag", part)])
        node = group.create_dataset(name, data=data, **options)
        kind = "double" if part == np.float64 else "single"
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node


def save_v73(name: str, variables: dict[str, Any], **options: Any) -> None:
    with h5py.File(HERE / name, "w", userblock_size=512) as file:
        for key, value in variables.items():
            put(file, key, value, **options)
    with open(HERE / name, "r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file".ljust(116) + bytes(8) + b"\0\2IM")


def containers(first_draw: Array) -> None:
    """Writes one draw of the downlink in each way that MATLAB can hold its users."""
    users = np.empty((1, 5), dtype=[("G", object)])
    users["G"] = cells(list(first_draw), (1, 5))
    variables = {
        "G": first_draw.transpose(1, 2, 0),
        "pages": cells(list(first_draw), (1, 1, 5)),
        "users": users,
        "log": cells([{"link": {"csi": g}} for g in first_draw], (5, 1)),
    }
    scipy.io.savemat(HERE / "v7-containers.mat", variables, do_compression=True)
    save_v73("v73-containers.mat", variables)
    # What h5py users make by hand: no header, a class of variable length among many attributes.
    with h5py.File(HERE / "headless-containers.mat", "w", libver="latest") as file:
        for key, value in variables.items():
            put(file, key, value)
        file["G"].attrs.update({"MATLAB_class": "double", **{str(n): n for n in range(12)}})
        put(file, "note", first_draw).attrs["MATLAB_class"] = "char"
    with h5py.File(HERE / "references.h5", "w") as file:
        matrices = [file.create_dataset(f"user {k}", data=g) for k, g in enumerate(first_draw)]
        order = [[0, 2, 4], [1, 3, 0]]
        file["grid"] = np.array([[matrices[k].ref for k in row] for row in order], h5py.ref_dtype)


def main() -> None:
    g, h = link(4, 2, 0), link(2, 3, 5000)
    both = {"G": g, "H": h}
    arrays = {key: matlab(value) for key, value in both.items()}
    singles = {key: value.astype(np.complex64) for key, value in arrays.items()}
    by_draw = {key: cells([m for draw in v for m in draw], (5, 2)) for key, v in both.items()}
    by_user = {
        key: cells([value[:, :, k] for k in range(5)], (1, 5)) for key, value in arrays.items()
    }
    scipy.io.savemat(HERE / "v6.mat", arrays)
    scipy.io.savemat(HERE / "v7-single.mat", singles, do_compression=True)
    scipy.io.savemat(HERE / "v7-draw-cells.mat", by_draw, do_compression=True)
    scipy.io.savemat(HERE / "v6-user-cells.mat", by_user)
    others = {"data": arrays, "note": "text", "mask": np.array([True])}
    scipy.io.savemat(HERE / "v7-struct.mat", others, do_compression=True)
    save_v73("v73.mat", arrays)
    save_v73("v73-single.mat", singles, compression="gzip", chunks=(1, 2, 2, 2))
    save_v73("v73-draw-cells.mat", by_draw)
    save_v73("v73-struct.mat", {"data": arrays})
    containers(g[0])
    np.savez(HERE / "plain.npz", G=g, H=h)
    np.savez_compressed(
        HERE / "big-endian-fortran.npz",
        G=np.asfortranarray(g.astype(">c16")),
        H=np.asfortranarray(h.astype(">c8")),
    )
    np.savez_compressed(HERE / "adjoint.npz", G=g.conj().swapaxes(2, 3), H=h.conj().swapaxes(2, 3))
    np.savez_compressed(HERE / "real-one-draw.npz", G=g[0].real, H=h[0].real.astype("f4"))
    np.save(HERE / "G.npy", g)
    np.save(HERE / "H.npy", h.astype("<c8"))
    with h5py.File(HERE / "h5py.h5", "w") as file:
        file["G"] = g
        file.create_dataset("H", data=h.astype(">c8"), compression="gzip", shuffle=True)
    with h5py.File(HERE / "checked.h5", "w", libver="latest") as file:
        file.create_dataset("G", data=g, chunks=(1, 3, 4, 2), fletcher32=True, compression="lzf")
        file.flush()
        (HERE / "unclosed.h5").write_bytes((HERE / "checked.h5").read_bytes())
    with h5py.File(HERE / "lz4.h5", "w") as file:
        file.create_dataset("G", data=g, chunks=g.shape, **hdf5plugin.LZ4())
    with h5py.File(HERE / "growing.h5", "w", libver=("v110", "v110")) as file:
        file.create_dataset("G", data=g, chunks=(1, 5, 4, 2), maxshape=(None, 5, 4, 2))
    overhanging()
    attributes()
    records()


def overhanging() -> None:
    """Zeros, in chunks of 16 MiB that each hold one row: 20 rows, and 2."""
    with h5py.File(HERE / "overhanging.h5", "w") as file:
        chunk = zlib.compress(bytes(1 << 24))
        for name, rows in {"many": 20, "few": 2}.items():
            array = file.create_dataset(
                name, (rows, 8), "f8", chunks=(1, 1 << 21), maxshape=(None, None), compression=6
            )
            for row in range(rows):
                array.id.write_direct_chunk((row, 0), chunk)


def attributes() -> None:
    """Attributes with no value, and packing attributes beside complex numbers."""
    with h5py.File(HERE / "attributes.h5", "w") as file:
        empty = file.create_dataset("empty", data=[1 + 2j])
        empty.attrs.update(CLASS="ARRAY", NAME=h5py.Empty("S1"), missing_value=h5py.Empty("f8"))
        single = file.create_dataset("single", data=np.array([1 + 2j, -0.1 - 0.1j], "c8"))
        single.attrs["missing_value"] = -0.1
        pairs = np.array([(-1, 2)], [("r", "i2"), ("i", "i2")])
        file.create_dataset("unsigned", data=pairs).attrs["_Unsigned"] = "true"


def records() -> None:
    """Classic NetCDF: a text, and three records in which each slab of three shorts is padded."""
    with scipy.io.netcdf_file(HERE / "records.nc", "w") as file:
        file.createDimension("time", None)
        file.createDimension("user", 3)
        file.createVariable("label", "c", ("user",))[:] = list("abc")
        for name, sign in {"F": -1, "G": 1}.items():
            variable = file.createVariable(name, "h", ("time", "user"))
            variable[:] = sign * np.arange(9).reshape(3, 3)
            variable.units = "V"


if __name__ == "__main__":
    main()
