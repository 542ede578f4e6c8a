"""Places the power station so that the worst-served sensor gets the most throughput.

Run it with: python place_the_station.py (it needs SciPy)

The solver is the inner loop. The outer loop is SciPy's L-BFGS over the station's position, which
climbs the max-min value, averaged over a fixed set of fading draws, along its gradient.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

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
        gradients=True,
    )

    def loss(station: Array) -> tuple[float, Array]:
        """Minus the mean value, and its gradient in the position."""
        offsets = station - SENSORS
        distance = np.hypot(np.linalg.norm(offsets, axis=1), HEIGHT)
        G = downlink_fading * amplitude(distance)
        result = solver.solve(G, H)
        # A draw in which some sensor cannot be powered has no value, and counts as zero.
        value, gradient = np.nan_to_num(result.value), np.nan_to_num(result.downlink_gradient)
        # G falls as 1 / distance, so dG = -G offset / distance², and d value = Re Σ conj(gradient) dG.
        by_user = (gradient.conj() * G).real.sum(axis=(2, 3)).mean(axis=0)
        print(f"at {station.round(2)} m: {value.mean():.3f} bit/s/Hz")
        return -float(value.mean()), (by_user / distance**2) @ offsets

    best = minimize(loss, np.zeros(2), jac=True, method="L-BFGS-B", options={"ftol": 1e-4})
    print(f"best at {best.x.round(2)} m: {-best.fun:.3f} bit/s/Hz, after {best.nfev} batches")


if __name__ == "__main__":
    main()
