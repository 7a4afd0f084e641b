"""Cued pieces to facts: what is asked, and what each number is for in that question."""
