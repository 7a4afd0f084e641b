"""What a chart shows, as plain hashable data that can be sent to a drawing process."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Chart:
    title: str
    subtitle: str
    dark: bool = False
