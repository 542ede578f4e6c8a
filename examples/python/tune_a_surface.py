"""Tunes the phases of a reflecting surface, so that the worst-served sensor gets the most throughput.

Run it with: python tune_a_surface.py (it needs SciPy)

A wall weakens the direct paths, and a surface of 100 elements leads around it, on both links. Each
solve gives the gradient in all 100 phases, for which central differences would take 200 solves.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

import wpcn

USERS, ANTENNAS, ELEMENTS = 4, 4, 100
RANDOM_TRIES = 100

Array = NDArray[np.float64]
Channels = NDArray[np.complex128]


def fading(random: np.random.Generator, decibels: float, *shape: int) -> Channels:
    """Rayleigh fading with this mean power gain."""
    real, imaginary = random.normal(size=(2, *shape)) * 10 ** (decibels / 20) / np.sqrt(2)
    return np.asarray(real + 1j * imaginary)


def main() -> None:
    random = np.random.default_rng(1)
    direct = fading(random, -55, USERS, ANTENNAS)
    # The path from each antenna over each element to each user.
    reflected = fading(random, -30, ANTENNAS, ELEMENTS) * fading(random, -35, USERS, 1, ELEMENTS)
    solver = wpcn.Solver(
        objective="max-min",
        method="fast",
        gradients=True,
        downlink_axes="user,station",
        reciprocal=True,
        max_power="35 dBm",
        noise_power="-70 dBm",
        harvester={"model": "logistic", "M": "24 mW", "a": 150, "b": "14 mW"},
        circuit_power="1 uW",
        amplifier_efficiency=0.2,
        csi_error=0.01,
    )

    def loss(phases: Array) -> tuple[float, Array]:
        """Minus the value, and its gradient in the phases."""
        paths = reflected * np.exp(1j * phases)
        result = solver.solve(direct + paths.sum(axis=2))
        if not result.has_gradients:
            # These phases cannot power every sensor, which counts as zero.
            return 0, np.zeros(ELEMENTS)
        # d value = Re Σ conj(gradient) dG, and a phase turns its paths: dG = i path dθ.
        slopes = np.einsum("ka,kan->n", result.downlink_gradient.conj(), 1j * paths).real
        return -result.value, -slopes

    tries = random.uniform(0, 2 * np.pi, (RANDOM_TRIES, ELEMENTS))
    values = np.array([-loss(phases)[0] for phases in tries])
    tuned = minimize(loss, tries[0], jac=True, method="L-BFGS-B", options={"ftol": 1e-4})
    print(
        f"random phases: mean {values.mean():.3f}, best of {RANDOM_TRIES} {values.max():.3f} bit/s/Hz"
    )
    print(f"tuned phases: {-tuned.fun:.3f} bit/s/Hz, after {tuned.nfev} solves")
    print(f"gain over random phases: {-tuned.fun / values.mean():.1f} times their mean")


if __name__ == "__main__":
    main()
