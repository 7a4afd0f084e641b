"""The base of all requests and results."""

from typing import Any, Self

from pydantic import BaseModel, ConfigDict


class Frozen(BaseModel):
    # Deferred, so that a one-off command builds only the models that it uses.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def but(self, **changes: Any) -> Self:
        """A changed copy, validated again. Raises RefusedError past a limit."""
        return type(self)(**{**self.__dict__, **changes})
