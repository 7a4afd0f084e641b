"""Measurements of the real program. Run `python -m benchmarks --help` in the checkout."""
