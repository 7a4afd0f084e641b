"""Colours. Those that share a chart stay apart for colour-blind readers."""

from bot.charts.spec import Ink

LIGHT = {
    Ink.PAPER: "#ffffff",
    Ink.GRID: "#e4e8ef",
    Ink.TEXT: "#111a2e",
    Ink.MUTED: "#59647a",
    Ink.START: "#4030c8",
    Ink.MAIN: "#2b83f6",
    Ink.PALE: "#cfe6fc",
    Ink.GAIN: "#22c58b",
    Ink.COST: "#e8830c",
    Ink.TAX: "#7d8493",
    Ink.RIVAL: "#b0174f",
}
DARK = {
    Ink.PAPER: "#131a27",
    Ink.GRID: "#2a3447",
    Ink.TEXT: "#f3f6fb",
    Ink.MUTED: "#a3aec2",
    Ink.START: "#7a48ee",
    Ink.MAIN: "#4aa8ff",
    Ink.PALE: "#24405f",
    Ink.GAIN: "#8af0b0",
    Ink.COST: "#f59e2b",
    Ink.TAX: "#8f9198",
    Ink.RIVAL: "#d9487a",
}
