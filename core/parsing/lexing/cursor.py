"""A pass over the pieces that joins some of them into one."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from core.parsing.outcome import Span
from core.parsing.pieces import Kind, Piece

Value = TypeVar("Value")

_NOTHING = Piece(Kind.MARK, "", Span(0, 0))
_LONGEST_PHRASE = 4


class Cursor:
    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self.at = 0
        self.done: list[Piece] = []

    def peek(self, ahead: int = 0) -> Piece:
        at = self.at + ahead
        return self.pieces[at] if at < len(self.pieces) else _NOTHING

    def behind(self, back: int = 1) -> Piece:
        """Among the pieces that the pass has finished with."""
        return self.done[-back] if back <= len(self.done) else _NOTHING

    def take(self) -> Piece:
        self.at += 1
        return self.pieces[self.at - 1]

    def skip(self, *words: str) -> bool:
        """Moves past these words, if they come next."""
        found = all(self.peek(ahead).text == word for ahead, word in enumerate(words))
        self.at += len(words) if found else 0
        return found

    def lookup(self, table: Mapping[str, Value]) -> Value | None:
        """Moves past the longest of the table's phrases that comes next."""
        words = [piece.text for piece in self.pieces[self.at : self.at + _LONGEST_PHRASE]]
        for length in range(len(words), 0, -1):
            if (value := table.get(" ".join(words[:length]))) is not None:
                self.at += length
                return value
        return None

    def join(self, read: Callable[["Cursor"], Piece | None]) -> list[Piece]:
        """Where `read` returns a piece, it stands for all that `read` moved past."""
        while self.at < len(self.pieces):
            first = self.at
            if piece := read(self):
                piece.span = Span(self.pieces[first].span.start, self.pieces[self.at - 1].span.end)
            else:
                self.at = first
                piece = self.take()
            self.done.append(piece)
        return self.done
