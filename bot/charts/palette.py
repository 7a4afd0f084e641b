"""Colours. Those that share a chart stay apart for colour-blind readers."""

from bot.charts.spec import Ink

LIGHT = {
    Ink.PAPER: "#ffffff",
    Ink.GRID: "#e4e8ef",
    Ink.TEXT: "#111a2e",
    Ink.MUTED: "#59647a",
    Ink.START: "#4030c8",
    Ink.MAIN: "#2196f3",
    Ink.PALE: "#cfe6fc",
    Ink.GAIN: "#12b886",
    Ink.COST: "#e8830c",
    Ink.TAX: "#7d8493",
    Ink.RIVAL: "#b0174f",
}
DARK = {
    Ink.PAPER: "#131a27",
    Ink.GRID: "#2a3447",
    Ink.TEXT: "#f3f6fb",
    Ink.MUTED: "#a3aec2",
    Ink.START: "#7466f0",
    Ink.MAIN: "#5cb8ff",
    Ink.PALE: "#24405f",
    Ink.GAIN: "#5fe0b4",
    Ink.COST: "#f59e2b",
    Ink.TAX: "#757d8c",
    Ink.RIVAL: "#d9487a",
}
