"""The model-labelled phrases, a file for each batch."""

import json
from pathlib import Path

BATCHES = sorted(Path(__file__).parent.glob("*.jsonl"))


def lines(batch):
    return [json.loads(line) for line in batch.read_text(encoding="utf-8").splitlines()]


def answerable():
    return [line for batch in BATCHES for line in lines(batch) if line.get("ok", True)]
