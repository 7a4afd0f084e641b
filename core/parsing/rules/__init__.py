"""Small named rules that give pieces their roles. The patterns' language is in `patterns`.

Rules run in the order listed, and a piece keeps the first role that it gets. A second captured
piece, a frequency or a date, is linked to the first.
"""
