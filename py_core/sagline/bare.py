"""The quick call: one span of known unstretched length under its own weight."""

from math import hypot, inf, isfinite

from sagline.document.units import show_number
from sagline.engine.bare_span import end_force
from sagline.engine.stiffness import flexibility, tangent
from sagline.errors import SaglineError

Stiffness = tuple[tuple[float, float], tuple[float, float]]

_FORCES = (
    *("horizontal_tension", "tension_a", "tension_b"),
    *("reaction_ax", "reaction_ay", "reaction_bx", "reaction_by"),
)


class Catenary:
    """The forces at the ends of a bare span. A reaction is a support's force on the cable."""

    __slots__ = ("_state",)
    #: h, v at A, unstretched length, weight, compliance
    _state: tuple[float, float, float, float, float]

    @property
    def horizontal_tension(self) -> float:
        return self._state[0]

    @property
    def reaction_ax(self) -> float:
        return 0.0 - self._state[0]

    @property
    def reaction_ay(self) -> float:
        return 0.0 - self._state[1]

    @property
    def reaction_bx(self) -> float:
        return self._state[0]

    @property
    def reaction_by(self) -> float:
        _, v, length, weight, _ = self._state
        return v + weight * length

    @property
    def tension_a(self) -> float:
        return hypot(self._state[0], self._state[1])

    @property
    def tension_b(self) -> float:
        return hypot(self._state[0], self.reaction_by)

    @property
    def stiffness(self) -> Stiffness:
        """How B's reaction changes as B moves: ((dFx/dx, dFx/dy), (dFy/dx, dFy/dy))."""
        xx, xy, yy = tangent(*flexibility([self._state]))
        return (xx, xy), (xy, yy)

    def to_dict(self) -> dict[str, object]:
        forces = {key: getattr(self, key) for key in _FORCES}
        return {**forces, "stiffness": [list(row) for row in self.stiffness]}

    def __repr__(self) -> str:
        return f"Catenary({', '.join(f'{key}={getattr(self, key)!r}' for key in _FORCES)})"


def catenary(
    *,
    span: float,
    rise: float = 0.0,
    unstretched_length: float,
    weight: float,
    ea: float | None = None,
) -> Catenary:
    """The end forces and stiffness of a cable from A at the origin to B at (span, rise).

    Takes plain numbers in any consistent units. `weight` is per unstretched length, and a cable
    without `ea` does not stretch. Raises SaglineError for bad input or a cable that cannot reach.

    >>> round(catenary(span=100, unstretched_length=110, weight=10).horizontal_tension, 2)
    654.96
    """
    try:
        compliance = 0.0 if ea is None else 1 / ea
        if (
            0 <= span < 1e30
            and -1e30 < rise < 1e30
            and 1e-30 < unstretched_length < 1e30
            and 0 <= weight < 1e30
            and 0 <= compliance < 1e30
        ):
            span, length = float(span), float(unstretched_length)
            weight, compliance = float(weight), float(compliance)
            h, v = end_force(span, float(rise), length, weight, compliance)
            result = Catenary()
            result._state = (h, v, length, weight, compliance)
            return result
    except (ArithmeticError, TypeError, ValueError):
        pass
    raise _refusal(span, rise, unstretched_length, weight, ea)


_FINITE = "{} must be a plain finite number, not {!r}."
_POSITIVE = "{} must be a plain finite number over 0, not {!r}."
_NOT_NEGATIVE = "{} must be a plain finite number, 0 or more, not {!r}."


def _refusal(
    span: float, rise: float, length: float, weight: float, ea: float | None
) -> SaglineError:
    for name, value, least, message in (
        ("span", span, 0.0, _NOT_NEGATIVE),
        ("rise", rise, -1e30, _FINITE),
        ("unstretched_length", length, 2e-30, _POSITIVE),
        ("weight", weight, 0.0, _NOT_NEGATIVE),
        ("ea", 1.0 if ea is None or ea == inf else ea, 2e-30, _POSITIVE),
    ):
        try:
            sound = isfinite(value) and least <= value and (value < 1e30 or name == "ea")
        except (TypeError, ValueError, OverflowError):
            sound = False
        if not sound:
            return SaglineError("invalid_input", name, message.format(name, value))
    if ea in (None, inf) and length <= hypot(span, rise) * (1 + 1e-15):
        return SaglineError(
            "impossible",
            "unstretched_length",
            f"The cable is {show_number(length, 12)} long but the supports are "
            f"{show_number(hypot(span, rise), 12)} apart. Make it longer than that, or give its "
            "ea.",
        )
    return SaglineError(
        "not_converged",
        "unstretched_length",
        "No shape was found. Check the inputs' sizes and units.",
    )
