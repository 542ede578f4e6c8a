"""Writes the channels of parts-last.npz in other split forms: python make_split_fixtures.py."""

from pathlib import Path

import h5py
import netCDF4
import numpy as np
import scipy.io

HERE = Path(__file__).parent
stored = np.load(HERE / "parts-last.npz")["G"]
re, im = stored[..., 0], stored[..., 1]


def records(names, first="<f8", align=False):
    array = np.zeros(re.shape, np.dtype([(names[0], first), (names[1], ">f8")], align=align))
    array[names[0]], array[names[1]] = re, im
    return array


np.savez_compressed(
    HERE / "split.npz",
    pair=np.stack([re, im]),
    fields=records(["real", "imag"], "<f4", align=True),
    unnamed=records(["f0", "f1"]),
    Hr=re,
    Hi=np.asfortranarray(im),
    whole=re + 1j * im,
    short=im[:2],
)
np.save(HERE / "G_re.npy", re)
np.save(HERE / "G_im.npy", im)

cells = np.empty((1, 2), object)
cells[0, 0], cells[0, 1] = re, im
users = np.array([(r[:, None], i[:, None]) for r, i in zip(re, im, strict=True)], "O,O")
users.dtype.names = "re", "im"
nested = {"G": re}
for _ in range(40):
    nested = {"a": nested}
scipy.io.savemat(
    HERE / "split.mat",
    {"cells": cells, "s": {"Re": re, "Im": im, "unit": "V"}, "users": users, "deep": nested},
    do_compression=True,
)

with h5py.File(HERE / "split.h5", "w", libver="latest") as file:
    file["iq"] = records(["I", "Q"])
    file["polar"] = records(["magnitude", "phase"])
    file["group/real"], file["group/imag"] = re, im
    file["labelled"] = np.stack([re + 1j * im] * 2)
    for axis, label in enumerate(["time", "user", "antenna"]):
        file["labelled"].dims[axis].label = label
    file["scales"] = re
    file["scales"].attrs["scale_factor"] = [1.0, 2.0]
    file["text"] = (re + 1j * im) * 4
    file["text"].attrs.update(scale_factor="0.25", missing_value="none")

with netCDF4.Dataset(HERE / "gaps.nc", "w", auto_complex=True) as file:
    for name, length in {"time": None, "user": 3, "antenna": 8}.items():
        file.createDimension(name, length)
    for name, part in {"csi_re": re, "csi_im": im}.items():
        variable = file.createVariable(name, "i2", ("time", "user", "antenna"), fill_value=-32768)
        variable.setncatts({"scale_factor": 2e-6, "add_offset": 1e-3})
        variable[:3] = np.stack([part] * 3)
    file["csi_im"][1, 2, 5] = np.ma.masked
    file.createVariable("complex", "c16", ("user", "antenna"))[:] = re + 1j * im
