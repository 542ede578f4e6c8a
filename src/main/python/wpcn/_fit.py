"""Fitting a harvester to measurements."""

import dataclasses
import json
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from wpcn import _arrays, _errors, _guest, _java, _options
from wpcn._harvester import Fit


@_guest.uses_java
def fit(
    input: ArrayLike | str | os.PathLike[str],
    output: ArrayLike | None = None,
    *,
    model: str = "logistic",
    weighting: str = "absolute",
    min_input: float | str | None = None,
    max_input: float | str | None = None,
    input_unit: str | None = None,
    output_unit: str | None = None,
    input_column: str | int | None = None,
    output_column: str | int | None = None,
    where: Mapping[str, str | float] | None = None,
    decimal: str | None = None,
) -> Fit:
    """Fits a harvester to arrays of input and output powers, or to the CSV file named by input.

    model is "logistic" or "table". Arrays are in watts unless input_unit or output_unit says
    otherwise, as with "dBm". The keywords are the flags of `wpcn fit`, and the last four are for
    files only; where={"frequency": 915} reads the rows with that value in that column.
    """
    if where is not None and not isinstance(where, Mapping):
        raise ValueError('where: must be a dictionary, such as {"frequency": 915}')
    for_files = {
        "input_column": None if input_column is None else str(input_column),
        "output_column": None if output_column is None else str(output_column),
        "where": None if where is None else [f"{key}={value}" for key, value in where.items()],
        "decimal": decimal,
    }
    options = for_files | {
        "model": model,
        "weighting": weighting,
        "min_input": min_input,
        "max_input": max_input,
        "input_unit": input_unit,
        "output_unit": output_unit,
    }
    given = {key: _options.plain(key, value) for key, value in options.items() if value is not None}
    document = _options.document(given, given)
    with _java.translated():
        if isinstance(input, str | os.PathLike):
            if output is not None:
                raise ValueError("output: cannot be given beside a file's name")
            text = _java.bridge("Harvesters").fitFile(_java.file_name(input), document)
        elif misplaced := [key for key in for_files if key in given]:
            raise ValueError(f"{misplaced[0]}: is for a file, but input is an array")
        else:
            powers = _powers("input", input), _powers("output", output)
            text = _java.bridge("Harvesters").fitArrays(*map(_java.doubles, powers), document)
    found = _snake_keys(json.loads(str(text)))
    found["linear"] = _snake_keys(found["linear"])
    found["warnings"] = [_errors.reword(warning) for warning in found["warnings"]]
    for warning in found["warnings"]:
        _errors.warn(warning)
    found.setdefault("saturation_determined", None)
    return Fit(**{field.name: found[field.name] for field in dataclasses.fields(Fit)})


def _powers(name: str, value: Any) -> NDArray[np.float64]:
    if value is None:
        raise ValueError(f"{name}: is missing")
    array = _arrays.numeric(name, value)
    if array.dtype.kind == "c" and array.imag.any():
        raise ValueError(f"{name}: must hold powers, but is complex")
    if array.size != max(array.shape, default=0) and array.size > 0:
        raise ValueError(f"{name}: must be a vector, but its shape is {array.shape}")
    return np.array(array.real, np.float64).ravel()


def _snake_keys(values: Mapping[str, Any]) -> dict[str, Any]:
    return {_errors.snake_case(key): value for key, value in values.items()}
