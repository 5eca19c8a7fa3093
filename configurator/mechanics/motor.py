"""The torque that a motor has at a speed, in N·m and rpm. The sign of a speed does not count."""

from typing import Any, NamedTuple

import numpy as np

STEPPER_TOP_SPEED = 1500.0  # rpm, up to which the margin of `pull_out_torque` is validated
STEPPER_MARGIN = 0.22  # of the holding torque


class Corners(NamedTuple):
    """A servo's two curves, as `falling_torque` takes them."""

    max_speed: Any
    peak_until: Any
    peak_at_max_speed: Any
    rated_until: Any
    rated_at_max_speed: Any


def falling_torque(speed: Any, torque: Any, until: Any, max_speed: Any, at_max_speed: Any) -> Any:
    """Flat until a corner, then straight through the torque at the top speed, and never below 0

    The shape of Omron's curves. It does not check the top speed.

    >>> float(falling_torque(4900, 4.5, 3800, 6000, 2.9))  # R88M-1M40030T, half way down
    3.7
    """
    past = np.maximum(abs(speed) - until, 0.0) / np.maximum(max_speed - until, 1e-9)
    return np.maximum(torque - (torque - at_max_speed) * past, 0.0)


def usual_corners(rated_torque: Any, peak_torque: Any, rated_speed: Any, max_speed: Any) -> Corners:
    """A cautious estimate for a servo without printed curves

    Both torques hold to the rated speed. At the top speed the continuous torque is 0, and the peak has 45 % of the
    power that it had. That is our own rule; it exceeds none of the curves of 34 Omron motors by over 1 %. Those end at
    twice the rated speed or before, so no higher speed is counted on.

    >>> [float(each) for each in usual_corners(5, 16, 1500, 4500)]
    [3000.0, 1500.0, 3.6, 1500.0, 0.0]
    """
    top = np.minimum(max_speed, 2 * rated_speed)
    return Corners(top, rated_speed, 0.45 * peak_torque * rated_speed / top, rated_speed, 0 * rated_torque)


def fitted_pull_out(
    speed: Any, holding: Any, current: Any, resistance: Any, inductance: Any, voltage: Any, step_angle: Any = 1.8
) -> Any:
    """The share of the holding torque: (0.9 · V - K · ω) / (√2 · I · sqrt(R² + (p · ω · L)²)), within 0 and 1

    For a two-phase stepper in A (RMS), Ω, mH, V and degrees, with K = holding / (√2 · I) and p = 90° / step angle.
    The 0.9 is fitted to Festo's seven EMMS-ST curves, all for 1.8° at 48 V; its RMS error is 0.09.

    >>> round(0.4 * float(fitted_pull_out(1200, 0.4, 2.8, 0.5, 0.6, 24)), 3)  # Trinamic prints 0.25 N·m
    0.237
    """
    turning, amplitude = abs(speed) * (np.pi / 30), np.sqrt(2) * current
    impedance = np.sqrt(resistance**2 + (turning * inductance * (0.09 / step_angle)) ** 2)
    left = np.maximum(0.9 * voltage - holding / amplitude * turning, 0.0)
    return np.minimum(left / (impedance * amplitude), 1.0)


def pull_out_torque(
    speed: Any, holding: Any, current: Any, resistance: Any, inductance: Any, voltage: Any, step_angle: Any = 1.8
) -> Any:
    """`fitted_pull_out`, less 22 % of the holding torque, and never below 0

    The margin keeps it under Festo's seven curves up to STEPPER_TOP_SPEED. It is no service factor.

    >>> round(float(pull_out_torque(1200, 0.4, 2.8, 0.5, 0.6, 24)), 3)
    0.149
    """
    share = fitted_pull_out(speed, holding, current, resistance, inductance, voltage, step_angle)
    return holding * np.maximum(share - STEPPER_MARGIN, 0.0)


def cautious_stepper_line(holding: Any) -> tuple[Any, Any]:
    """From 78 % of the holding torque at rest straight to 0 at 1200 / sqrt(holding) rpm, within 400 and 850 rpm

    Our own estimate for a stepper of which nothing else is known. It lies under Festo's seven curves: those up to
    2.5 N·m even on 24 V, and those of 5.9 and 9.3 N·m on 45 V or more.

    >>> [round(float(each), 2) for each in cautious_stepper_line(12)]
    [9.36, 400.0]
    """
    return (1 - STEPPER_MARGIN) * holding, np.minimum(np.maximum(1200 / np.sqrt(holding), 400.0), 850.0)


def torque_between(speed: Any, speeds: Any, torques: Any) -> Any:
    """Straight between a curve's points, which lie along the first axis, and flat beyond them

    >>> float(torque_between(450, np.array([0, 300, 600]), np.array([2.0, 2.0, 1.0])))
    1.5
    """
    speeds, torques = np.asarray(speeds), np.asarray(torques)
    slopes = np.diff(torques, axis=0) / np.maximum(np.diff(speeds, axis=0), 1e-9)
    stretches = zip(slopes, speeds, speeds[1:], strict=False)
    return sum((slope * (np.minimum(np.maximum(speed, a), b) - a) for slope, a, b in stretches), torques[0] + 0 * speed)
