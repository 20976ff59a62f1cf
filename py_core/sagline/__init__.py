"""Sagline: tell it what you know about a hanging cable, and it finds the rest."""

from typing import TYPE_CHECKING, Any

from sagline.bare import catenary
from sagline.errors import SaglineError
from sagline.solver import solve

if TYPE_CHECKING:
    from sagline.sweeps import sweep

__version__ = "1.0.0"
__all__ = ["SaglineError", "catenary", "solve", "sweep"]


def __getattr__(name: str) -> Any:
    if name == "sweep":
        from sagline.sweeps import sweep

        return sweep
    raise AttributeError(f"module 'sagline' has no attribute {name!r}")
