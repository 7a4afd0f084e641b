"""What the bot counts for Prometheus. Labels are fixed words, never a user's."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

_ERRORS = ("chart", "database", "flood_control", "given_up", "handler", "network", "undeliverable")


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.updates = Counter("fvbot_updates", "Updates stored", registry=registry)
        self.limited = Counter("fvbot_limited", "Updates over a sender's limit", registry=registry)
        self.replies = Counter("fvbot_replies", "Messages sent or edited", registry=registry)
        self.declines = Counter("fvbot_declines", "Replies that ask or refuse", registry=registry)
        self.errors = Counter("fvbot_errors", "Failures", ["kind"], registry=registry)
        self.backlog = Gauge("fvbot_backlog", "Updates not yet answered", registry=registry)
        self.latency = Histogram(
            "fvbot_latency_seconds",
            "From an update's arrival to the end of its answer",
            buckets=(0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 15, 60),
            registry=registry,
        )
        for kind in _ERRORS:
            self.errors.labels(kind)
