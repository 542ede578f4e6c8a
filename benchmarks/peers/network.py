"""A problem in the solver's units, and the true model that allocations are judged on.

The slot and the station's power are 1, and so are the most that each user can receive and harvest.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

Real = NDArray[np.float64]
Complex = NDArray[np.complex128]
Json = dict[str, Any]

# The harvester's inverse is infinite at saturation, so the program stops just short of it.
SATURATION_CAP = 1 - 1e-9


@dataclass(frozen=True)
class Logistic:
    """The curve M (1 - exp(-a x)) / (1 + exp(-a x) M / c), with the knee c = M exp(-a b)."""

    saturation: float
    steepness: float
    knee: float

    def output(self, received: float) -> float:
        x = self.steepness * received
        return float(-np.expm1(-x) / (1 / self.saturation + np.exp(-x) / self.knee))

    def slope(self, received: float) -> float:
        y = self.output(received)
        return (
            self.steepness * (self.knee + y) * (self.saturation - y) / (self.saturation + self.knee)
        )


@dataclass(frozen=True)
class Linear:
    """A linear harvester, which in these units is the identity."""

    def output(self, received: float) -> float:
        return received

    def slope(self, received: float) -> float:
        return 1.0


@dataclass(frozen=True)
class User:
    """A user whom the station can reach. A gain is the SNR per unit of power drawn."""

    downlink: Complex
    radius: float
    harvester: Logistic | Linear
    circuit: float
    gains: Real
    weight: float

    def received(self, covariance: Complex) -> float:
        """The least received power over the error ball."""
        values, vectors = np.linalg.eigh(covariance)
        along = (abs(vectors.conj().T @ self.downlink) ** 2).sum(axis=1)[values > 0]
        values = values[values > 0]
        if self.radius == 0:
            return float(along @ values)
        if along.sum() <= self.radius**2:
            return 0.0
        omega = brentq(
            lambda w: along @ (values / (values + w)) ** 2 - self.radius**2,
            0,
            values.max() * np.sqrt(along.sum()) / self.radius,
            xtol=np.finfo(float).eps,
        )
        return float(along @ (values * (omega / (values + omega)) ** 2))

    def throughput(self, energy: float, time: float) -> float:
        """Bits per hertz from water-filling; nothing unless both arguments are positive."""
        if energy <= 0 or time <= 0 or self.gains.size == 0:
            return 0.0
        floors = 1 / self.gains
        level = min((energy / time + np.cumsum(floors)) / np.arange(1, floors.size + 1))
        return float(time * np.log2(np.maximum(level * self.gains, 1)).sum())


@dataclass(frozen=True)
class Network:
    """The users and the objective; tau0 is a share of the slot."""

    users: tuple[User, ...]
    max_min: bool
    tau0: float

    @property
    def antennas(self) -> int:
        return int(self.users[0].downlink.shape[0])

    def received(self, covariance: Complex) -> Real:
        return np.array([user.received(covariance) for user in self.users])

    def harvested(self, received: Real) -> Real:
        return np.array([u.harvester.output(x) for u, x in zip(self.users, received, strict=True)])

    def objective(self, throughputs: list[float]) -> float:
        pairs = list(zip(throughputs, self.users, strict=True))
        if self.max_min:
            return min(rate / user.weight for rate, user in pairs)
        return sum(rate * user.weight for rate, user in pairs)

    def rate_unit(self, tau0: float) -> float:
        """The objective if one user were served alone, which has the optimum's order of size."""
        alone = [user.throughput(tau0, 1 - tau0) for user in self.users]
        if self.max_min:
            return self.objective(alone) or 1.0
        return max(r * user.weight for r, user in zip(alone, self.users, strict=True)) or 1.0


def read_network(problem: Json) -> Network:
    """Reads a problem with tau0, numbers in watts and every field on every user."""
    users = tuple(_read_user(user, problem) for user in problem["users"])
    return Network(
        users, problem["objective"] == "max-min", problem["tau0"] / problem.get("slot", 1.0)
    )


def _read_user(user: Json, problem: Json) -> User:
    downlink = _matrix(user["downlink"])
    amplitude = _best_amplitude(downlink, user["downlinkError"])
    harvester, most = _read_harvester(user["harvester"], problem["maxPower"] * amplitude**2)
    margins = np.linalg.svd(_matrix(user["uplink"]), compute_uv=False) - user["uplinkError"]
    return User(
        downlink / amplitude,
        user["downlinkError"] / amplitude,
        harvester,
        user["circuitPower"] / most,
        margins[margins > 0] ** 2 * most * user["amplifierEfficiency"] / problem["noisePower"],
        user.get("weight", 1.0),
    )


def _read_harvester(harvester: Json, received: float) -> tuple[Logistic | Linear, float]:
    """The scaled curve, and the watts that it harvests from the given watts."""
    if harvester["model"] == "linear":
        return Linear(), harvester["efficiency"] * received
    m, a = harvester["M"], harvester["a"]
    knee = m * float(np.exp(-a * harvester["b"]))
    most = Logistic(m, a, knee).output(received)
    return Logistic(m / most, a * received, knee / most), most


def _best_amplitude(channel: Complex, radius: float) -> float:
    """The s with sum(max(singular value - s, 0)^2) = radius^2."""
    values = np.linalg.svd(channel, compute_uv=False)
    if values @ values <= radius**2:
        raise ValueError("the race takes no user with a dead downlink")
    return float(
        brentq(
            lambda s: np.linalg.norm(np.maximum(values - s, 0)) - radius,
            0,
            values[0],
            xtol=np.finfo(float).eps * values[0],
        )
    )


def _matrix(parts: Json) -> Complex:
    return np.asarray(np.array(parts["re"]) + 1j * np.array(parts.get("im", 0)), np.complex128)
