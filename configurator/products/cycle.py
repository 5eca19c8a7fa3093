"""The requirement's motion and loads, phase by phase."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from configurator.errors import InputError
from configurator.mechanics.motion import Phase, direction_name, gravity, move
from configurator.requirement.loads import Drive, DutyStep, Load, Motion
from configurator.requirement.schema import Requirement
from configurator.units import G, figure

Array = NDArray[np.float64]
Assume = Callable[[str], None]

ACCEL_TIME = 0.2  # s
_ORIENTATIONS = {"horizontal": (0, 0), "vertical": (90, 0), "wall": (0, 90), "inverted": (0, 180)}


@dataclass(frozen=True)
class Cycle:
    """Arrays have the phases on their first axis, and vectors x, y, z on their second."""

    phases: tuple[Phase, ...]
    timed: bool  # False without motion or duty: one steady stroke each way, at no stated speed
    length: float  # travel in one cycle, mm
    longest_move: float  # mm
    gravity: Array  # m/s²
    mass: Array  # kg
    applied: Array  # applied and process forces, N
    force: Array  # on the blocks: weights, inertia and applied forces, with the drive's thrust taken off; N
    moment: Array  # likewise, about the centre of the blocks; N·mm

    def column(self, name: str) -> Array:
        """One field of every phase."""
        return np.array([getattr(phase, name) for phase in self.phases], float)

    @property
    def top_speed(self) -> float:
        """mm/s"""
        return max(phase.speed for phase in self.phases)

    @property
    def mean_speed(self) -> float:
        """mm/s, rest included"""
        return sum(phase.distance for phase in self.phases) / sum(phase.time for phase in self.phases)


def build_cycle(requirement: Requirement, assume: Assume) -> Cycle:
    """The cycle, with each default that it takes passed to `assume`."""
    stroke = requirement.stroke
    length, longest = 2 * stroke, stroke
    if requirement.motion:
        moves = _moves(requirement.motion, stroke, assume)
        phases = _timed_phases(requirement.motion, moves, assume)
        length, longest = sum(abs(way) * repeat for way, repeat in moves), max(abs(way) for way, _ in moves)
    elif requirement.duty:
        phases = _duty_phases(requirement.duty, stroke)
        assume("The duty table has no acceleration, so peak load and peak torque leave it out.")
    else:
        phases = [Phase(f"{direction_name(way)}, steady", way, stroke, 1.0, 0.0) for way in (1, -1)]
        assume("No motion is given, so the loads are taken as steady, without inertia.")
    if not requirement.orientation and not requirement.tilt:
        assume("orientation: horizontal.")
    tilt = requirement.tilt
    angles = (tilt.along, tilt.across) if tilt else _ORIENTATIONS[requirement.orientation or "horizontal"]
    down = G * np.array(gravity(*angles))
    loads = [*([Load.model_construct(mass=requirement.mass)] if requirement.mass else []), *(requirement.loads or ())]
    resultants = _resultants(phases, loads, down, requirement)
    return Cycle(tuple(phases), bool(requirement.motion or requirement.duty), length, longest, down, *resultants)


def _moves(motion: Motion, stroke: float, assume: Assume) -> list[tuple[float, int]]:
    if not motion.moves:
        return [(stroke, 1), (-stroke, 1)]
    moves = [(each.distance, each.repeat) for each in motion.moves]
    for at, (way, _) in enumerate(moves):
        if abs(way) > stroke * (1 + 1e-9):
            message = f"{abs(way):g} mm is more than the stroke, {stroke:g} mm; shorten it or raise the stroke"
            raise InputError(message, field=f"motion.moves.{at}.distance")
    places = [0.0, *accumulate(way * repeat for way, repeat in moves)]
    if abs(places[-1]) > stroke * 1e-6:
        if max(places) - min(places) > stroke * (1 + 1e-9):
            message = f"they end {abs(places[-1]):g} mm from the start and leave the stroke; a return move is negative"
            raise InputError(message, field="motion.moves")
        moves.append((-places[-1], 1))
        assume(f"The moves do not end where they start, so a move of {-places[-1]:g} mm closes the cycle.")
    elif max(places) - min(places) > stroke * (1 + 1e-9):
        assume("In the order written the moves would leave the stroke, so they are taken to alternate.")
    return moves


def _timed_phases(motion: Motion, moves: list[tuple[float, int]], assume: Assume) -> list[Phase]:
    if not motion.acceleration and not motion.accel_time:
        assume(f"motion.accel_time: {ACCEL_TIME:g} s, a guess. The peak load depends on it.")
    up = motion.acceleration or motion.speed / 1000 / (motion.accel_time or ACCEL_TIME)
    down = motion.speed / 1000 / motion.decel_time if motion.decel_time else up
    if not motion.decel_time:
        assume("Braking takes as long as accelerating.")
    phases = [phase for way, repeat in moves for phase in move(way, motion.speed, up, down, repeat)]
    if (top := max(phase.speed for phase in phases)) < motion.speed * (1 - 1e-9):
        assume(f"No move is long enough to reach the speed; the highest reached is {figure(top)} mm/s.")
    moving = sum(phase.time for phase in phases)
    period = 60 / motion.cycles_per_minute if motion.cycles_per_minute else motion.cycle_time
    if period is None:
        assume(f"The axis never rests: a cycle takes {figure(moving)} s.")
    elif period < moving * (1 - 1e-9):
        key, bound = "cycle_time", f"at least {np.ceil(moving * 1000 - 1e-6) / 1000:g} s"
        if motion.cycles_per_minute:
            key, bound = "cycles_per_minute", f"at most {np.floor(60_000 / moving + 1e-6) / 1000:g}"
        message = f"a cycle of {figure(period)} s is shorter than its moves, which take {figure(moving)} s out and back"
        raise InputError(f"{message}; make it {bound}, or move faster", field=f"motion.{key}")
    elif period > moving * (1 + 1e-9):
        phases.append(Phase("rest", 0, 0.0, period - moving, 0.0))
    return phases


def _duty_phases(duty: tuple[DutyStep, ...], stroke: float) -> list[Phase]:
    """Scaled in time so that the cycle covers the stroke once each way."""
    scale = stroke / sum(step.speed * step.share for step in duty)
    phases = []
    for number, step in enumerate(duty, 1):
        time = step.share * scale
        if step.speed:
            phases += [
                Phase(
                    f"{direction_name(way)}, step {number}", way, step.speed * time, time, step.speed, 0.0, step.force
                )
                for way in (1, -1)
            ]
        else:
            ways = (1, -1) if step.force else (1,)
            phases += [
                Phase(f"rest, step {number}", 0, 0.0, 2 * time / len(ways), 0.0, 0.0, way * step.force) for way in ways
            ]
    return phases


def _resultants(
    phases: list[Phase], loads: list[Load], down: Array, requirement: Requirement
) -> tuple[Array, Array, Array, Array]:
    """Mass, applied force, and the force and moment on the blocks. At rest, the heavier direction's loads are on."""
    carried = {way: np.array([load.during in (None, direction_name(way)) for load in loads], float) for way in (1, -1)}
    masses = np.array([load.mass or 0.0 for load in loads])
    forces = np.array([[load.fx, load.fy, load.fz] for load in loads]).reshape(-1, 3)
    places = np.array([[load.x, load.y, load.z] for load in loads]).reshape(-1, 3)
    heavier = max(carried.values(), key=lambda on: float(np.abs(on @ (masses[:, None] * down + forces)).sum()))
    on = np.array([carried.get(phase.direction, heavier) for phase in phases]).reshape(len(phases), len(loads))
    pull = down - np.outer([phase.acceleration for phase in phases], [1, 0, 0])
    each = on[..., None] * (masses[:, None] * pull[:, None, :] + forces)
    process = np.outer([-(phase.direction or 1) * phase.force for phase in phases], [1, 0, 0])
    force = each.sum(axis=1) + process
    # The user's own resistance acts at the origin, so an offset drive turns it into a moment too.
    resistance = (requirement.friction or 0) * np.abs(force[:, 1:]).sum(axis=1) + (requirement.drag or 0)
    force[:, 0] -= resistance * [phase.direction for phase in phases]
    thrust, drive = force * [-1, 0, 0], requirement.drive or Drive()
    moment = np.cross(places, each).sum(axis=1) + np.cross([0, drive.y, drive.z], thrust)
    return on @ masses, on @ forces + process, force + thrust, moment
