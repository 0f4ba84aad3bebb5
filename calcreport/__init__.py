"""Calculation reports for port structures and ferry cargo lashing.

The names in `__all__` are kept working in every release, as is `calcreport.extension`. Nothing else is.
"""

from typing import TYPE_CHECKING, Any

from calcreport.common.errors import InputError
from calcreport.version import __version__

if TYPE_CHECKING:
    from calcreport.app.api import InputProblem, Project, Result, load, load_text, load_trace

__all__ = ["InputError", "InputProblem", "Project", "Result", "__version__", "load", "load_text", "load_trace"]


def __getattr__(name: str) -> Any:
    # The API is imported on first use, so that --help and the figure process need not load pint and pydantic.
    if name in __all__:
        from calcreport.app import api

        return getattr(api, name)
    raise AttributeError(f"module 'calcreport' has no attribute {name!r}")
