"""The paper's Algorithm 1 on CVXPY: a grid over tau0, and successive linearisation at each point."""

import time
from dataclasses import dataclass, field

import numpy as np

from entrants import Entrant, Outcome
from network import Network, Real
from programs import Linearised

INTERVALS = 50
MAX_LINEARISATIONS = 20

# A tangent this close to its curve at the solution has converged; it is wpcn's default gap.
CONVERGED = 1e-4

# A design counts as feasible if no circuit lacks more than this share of its energy.
ALLOWED_SHORTFALL = 1e-3


@dataclass(frozen=True)
class Design:
    """An iterate as the true model judges it."""

    value: float
    tau0: float
    shortfall: float


@dataclass
class Job:
    """One whole run of the algorithm."""

    best: Design | None = None
    solves: list[Outcome] = field(default_factory=list)
    seconds: float = 0.0

    def offer(self, design: Design) -> None:
        better = self.best is None or design.value > self.best.value
        if better and design.shortfall <= ALLOWED_SHORTFALL:
            self.best = design


def run(network: Network, entrant: Entrant) -> Job:
    """Goes down from the longest tau0, the easiest to make feasible, and carries the tangents."""
    start = time.perf_counter()
    job = Job()
    model = Linearised(network, entrant.form)
    points = network.received(np.eye(network.antennas, dtype=np.complex128) / network.antennas)
    for step in range(INTERVALS - 1, 0, -1):
        tau0 = step / INTERVALS
        for _ in range(MAX_LINEARISATIONS):
            slopes, offsets = model.linearise(tau0, points)
            job.solves.append(entrant.solve(model.program, reuse=True))
            if job.solves[-1].value is None:
                break
            # The program's own received power is arbitrary for a user with energy to spare.
            points = network.received(model.program.covariance())
            harvested = network.harvested(points)
            job.offer(_judge(network, tau0, harvested, model.program.times.value))
            if np.all(abs(slopes * points + offsets - harvested) <= CONVERGED * harvested):
                break
    job.seconds = time.perf_counter() - start
    return job


def _judge(network: Network, tau0: float, harvested: Real, times: Real) -> Design:
    """Each user keeps its time, and spends what it really harvests in the worst case."""
    times = np.maximum(times, 0)
    times *= (1 - tau0) / max(times.sum(), 1 - tau0)
    throughputs, shortfall = [], 0.0
    for user, power, tau in zip(network.users, harvested, times, strict=True):
        spare = tau0 * power - user.circuit
        throughputs.append(user.throughput(spare, tau))
        if spare < 0:
            shortfall = max(shortfall, -spare / user.circuit)
    return Design(network.objective(throughputs), tau0, shortfall)
