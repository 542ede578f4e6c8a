"""The convex programs in CVXPY: the root relaxation, and one step of the paper's Algorithm 1."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import cvxpy as cp
import numpy as np

from network import SATURATION_CAP, Complex, Linear, Network, Real, User

Form = Literal["paper", "compact", "compact-schur", "compact-rotated"]

# CVXPY's operators carry no types.
Term = Any

# Given a user's index and received power: the energy left for sending, and its constraints.
EnergyModel = Callable[[int, Term], tuple[Term, list[Term]]]


@dataclass(frozen=True)
class Program:
    """A CVXPY problem, whose value times `unit` is in bit/s/Hz."""

    problem: Term
    unit: float
    embedded_beam: Term
    times: Term

    def covariance(self) -> Complex:
        """The solution's V, made semidefinite and of trace at most 1."""
        left = self.embedded_beam.value[:, : self.embedded_beam.shape[0] // 2]
        real, imaginary = np.split(left, 2)
        values, vectors = np.linalg.eigh(real + 1j * imaginary)
        values = np.maximum(values, 0)
        return np.asarray((vectors * values / max(values.sum(), 1)) @ vectors.conj().T)


def relaxation(network: Network, form: Form) -> Program:
    """The per-tau0 program: the chord of the concave term over the widest box."""

    def energy(k: int, received: Term) -> tuple[Term, list[Term]]:
        user = network.users[k]
        curve, lower = user.harvester, user.circuit / network.tau0
        if isinstance(curve, Linear):
            return received - lower, []
        upper = min(1, SATURATION_CAP * curve.saturation)
        width = max(upper - lower, np.finfo(float).eps)
        y = cp.Variable()
        chord = np.log1p(lower / curve.knee) + (y - lower) * (
            np.log1p(width / (curve.knee + lower)) / width
        )
        cone = cp.ExpCone(chord - curve.steepness * received, 1, 1 - y / curve.saturation)
        return y - lower, [y <= upper, cone]

    return _program(network, form, network.tau0, network.tau0, energy)


class Linearised:
    """The program with each harvester replaced by a tangent, compiled once for every tau0."""

    # Any fixed tau0 serves for the scaling, which must not depend on the parameters.
    SCALING_TAU0 = 0.5

    def __init__(self, network: Network, form: Form) -> None:
        self._network = network
        self._tau0 = cp.Parameter()
        self._slopes = cp.Parameter(len(network.users))
        self._offsets = cp.Parameter(len(network.users))
        self.program = _program(
            network,
            form,
            self._tau0,
            self.SCALING_TAU0,
            lambda k, received: (self._slopes[k] * received + self._offsets[k], []),
        )

    def linearise(self, tau0: float, points: Real) -> tuple[Real, Real]:
        """Sets the parameters, and returns each tangent's slope and its value at 0."""
        pairs = zip(self._network.users, points, strict=True)
        slopes = np.array([user.harvester.slope(x) for user, x in pairs])
        offsets = self._network.harvested(points) - slopes * points
        circuits = np.array([user.circuit for user in self._network.users])
        self._tau0.value = tau0
        self._slopes.value = tau0 * slopes / self.SCALING_TAU0
        self._offsets.value = (tau0 * offsets - circuits) / self.SCALING_TAU0
        return slopes, offsets


def _program(
    network: Network, form: Form, tau0: Term, scale: float, energy: EnergyModel
) -> Program:
    """Energies are in units of what a user can harvest in the time `scale`."""
    n = network.antennas
    real = cp.Variable((n, n), symmetric=True)
    upper = cp.vec_to_upper_tri(cp.Variable(n * (n - 1) // 2), strict=True) if n > 1 else 0 * real
    beam = cp.bmat([[real, upper - upper.T], [upper.T - upper, real]])
    times = cp.Variable(len(network.users), nonneg=True)
    constraints = [beam >> 0, cp.trace(real) <= 1, cp.sum(times) <= 1 - tau0]
    rates = []
    for k, user in enumerate(network.users):
        power, lmi = _received(user, beam, form)
        budget, harvest = energy(k, power)
        rate, uplink = _throughput(user.gains * scale, 1 - scale, times[k], budget)
        constraints += lmi + harvest + uplink
        rates.append(rate / user.weight if network.max_min else rate * user.weight)
    unit = network.rate_unit(scale)
    scaled = cp.hstack(rates) / unit
    objective = cp.Maximize(cp.min(scaled) if network.max_min else cp.sum(scaled))
    return Program(cp.Problem(objective, constraints), unit, beam, times)


def _received(user: User, beam: Term, form: Form) -> tuple[Term, list[Term]]:
    """C3b. With V as [A -B; B A], G needs only the columns [Re G; Im G], not twice as many."""
    channel = user.downlink
    if form == "compact-rotated":
        channel, beam = _rotated(channel, beam)
    g = np.vstack([channel.real, channel.imag])
    rows, columns = g.shape
    if user.radius == 0:
        return cp.trace(g.T @ beam @ g), []
    omega = cp.Variable(nonneg=True)
    loss = omega * user.radius**2
    if form == "paper":
        theta = cp.Variable()
        stacked, blocks = g.reshape(-1, 1, order="F"), cp.kron(np.eye(columns), beam)
        corner = stacked.T @ blocks @ stacked - loss - theta
        return theta, [_lmi(blocks + omega * np.eye(g.size), blocks @ stacked, corner)]
    t = cp.Variable((columns, columns), symmetric=True)
    side, most = (
        (beam @ g, cp.trace(g.T @ beam @ g))
        if form == "compact-schur"
        else (omega * g, omega * (g**2).sum())
    )
    return most - loss - cp.trace(t), [_lmi(beam + omega * np.eye(rows), side, t)]


def _rotated(channel: Complex, beam: Term) -> tuple[Complex, Term]:
    """G and V in a basis that makes G triangular.

    Each entry of V then meets every entry of the LMI. So a minimum-degree ordering eliminates V
    last, and does not merge all the users' blocks into one dense matrix.
    """
    basis, triangle = np.linalg.qr(channel, mode="complete")
    turn = np.block([[basis.real, -basis.imag], [basis.imag, basis.real]])
    return triangle.astype(np.complex128), turn.T @ beam @ turn


def _lmi(top: Term, side: Term, corner: Term) -> Term:
    return cp.bmat([[top, side], [side.T, corner]]) >> 0


def _throughput(gains: Real, sending: float, time: Term, budget: Term) -> tuple[Term, list[Term]]:
    """One exponential cone per stream, divided by its size when the user sends alone."""
    if gains.size == 0:
        return 0 * time, [budget >= 0]
    energies, nats = cp.Variable(gains.size, nonneg=True), cp.Variable(gains.size)
    sizes = 1 + gains / sending
    cones = cp.ExpCone(
        nats - time * np.log(sizes),
        time * np.ones(gains.size),
        (time + cp.multiply(gains, energies)) / sizes,
    )
    return cp.sum(nats) / np.log(2), [cones, cp.sum(energies) <= budget]
