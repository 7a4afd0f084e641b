"""Token buckets: how fast a chat is written to, and how much one sender may ask."""

import time
from collections.abc import Callable

from cachetools import LRUCache


class Buckets:
    """For each key, `burst` tokens that refill at `per_second`."""

    def __init__(
        self, burst: int, per_second: float, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self._gap = 1 / per_second
        self._depth = burst * self._gap
        self._clock = clock
        self._full_at: LRUCache[int, float] = LRUCache(2_000)

    def take(self, key: int) -> float:
        """Takes a token, on credit if need be. Returns the seconds until it is due."""
        now = self._clock()
        full_at = self._full_at[key] = max(self._full_at.get(key, now), now) + self._gap
        return max(full_at - now - self._depth, 0)

    def give_back(self, key: int) -> None:
        if key in self._full_at:
            self._full_at[key] -= self._gap
