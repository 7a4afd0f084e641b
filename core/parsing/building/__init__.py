"""Facts to a validated request. A fact that the request has no place for is pointed at."""
