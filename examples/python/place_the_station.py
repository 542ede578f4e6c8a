"""Places the power station so that the worst-served sensor gets the most throughput.

Run it with: python place_the_station.py

The solver is the inner loop. The outer loop is a compass search over the station's position, which
averages the max-min value over a fixed set of fading draws.
"""

import numpy as np
from numpy.typing import NDArray

import wpcn

SENSORS = np.array([[0.0, 0.0], [7.0, 1.0], [8.0, 5.0], [2.0, 4.0]])  # metres
RECEIVER = np.array([30.0, 0.0])
HEIGHT = 2.5  # of the station above the sensors
ANTENNAS, DRAWS = 4, 20

Array = NDArray[np.float64]
Channels = NDArray[np.complex128]


def amplitude(distance: Array) -> Array:
    """Free space at 915 MHz, with 10 dBi of antenna gain, shaped to scale each user's matrix."""
    return (10**0.5 * 0.328 / (4 * np.pi * distance)).reshape(-1, 1, 1)


def fading(random: np.random.Generator, rows: int, columns: int) -> Channels:
    """Rayleigh fading of mean power 1, draws × users × rows × columns."""
    real, imaginary = random.normal(size=(2, DRAWS, len(SENSORS), rows, columns)) / np.sqrt(2)
    return np.asarray(real + 1j * imaginary)


def main() -> None:
    random = np.random.default_rng(1)
    downlink_fading = fading(random, ANTENNAS, 1)
    H = fading(random, 1, ANTENNAS) * amplitude(np.linalg.norm(SENSORS - RECEIVER, axis=1))
    solver = wpcn.Solver(
        objective="max-min",
        max_power="35 dBm",
        noise_power="-95 dBm",
        harvester={"model": "logistic", "M": "24 mW", "a": 150, "b": "14 mW"},
        circuit_power="5 uW",
        amplifier_efficiency=0.2,
        csi_error=0.05,
    )

    def score(station: Array) -> float:
        distance = np.hypot(np.linalg.norm(SENSORS - station, axis=1), HEIGHT)
        result = solver.solve(downlink_fading * amplitude(distance), H)
        # A draw in which some sensor cannot be powered has no value, and counts as zero.
        return float(np.nan_to_num(result.value).mean())

    station, step = np.zeros(2), 4.0
    best = score(station)
    print(f"at {station} m: {best:.3f} bit/s/Hz")
    while step > 0.05:
        trials = station + step * np.array([[1, 0], [-1, 0], [0, 1], [0, -1]])
        scores = [score(trial) for trial in trials]
        if max(scores) > best:
            station, best = trials[np.argmax(scores)], max(scores)
            print(f"at {station} m: {best:.3f} bit/s/Hz")
        else:
            step /= 2


if __name__ == "__main__":
    main()
