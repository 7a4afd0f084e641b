"""Calculations step by step, with the numbers put in."""
