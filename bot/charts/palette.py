"""Colours. Those that share a chart stay apart for colour-blind readers."""

from bot.charts.spec import Ink

LIGHT = {
    Ink.PAPER: "#ffffff",
    Ink.GRID: "#e4e8ef",
    Ink.TEXT: "#111a2e",
    Ink.MUTED: "#59647a",
    Ink.START: "#1b3382",
    Ink.MAIN: "#3f7ff0",
    Ink.PALE: "#c9dcfc",
    Ink.GAIN: "#4fd1a5",
    Ink.COST: "#e8830c",
    Ink.LOSS: "#fbd5a8",
    Ink.TAX: "#7d8493",
    Ink.RIVAL: "#8a1c52",
}
DARK = {
    Ink.PAPER: "#131a27",
    Ink.GRID: "#2a3447",
    Ink.TEXT: "#f3f6fb",
    Ink.MUTED: "#a3aec2",
    Ink.START: "#2f4bb0",
    Ink.MAIN: "#5590f7",
    Ink.PALE: "#263f6e",
    Ink.GAIN: "#5fe0b4",
    Ink.COST: "#f59e2b",
    Ink.LOSS: "#6e4a1f",
    Ink.TAX: "#757d8c",
    Ink.RIVAL: "#c2457f",
}
