#!/usr/bin/env python3
"""Prints a study's selection.csv beside the paper's tables, with total variation distances.

Usage: compare-selection.py RESULTS/selection.csv
"""
import csv
import sys
from pathlib import Path


def rows(path):
    with open(path, encoding="utf-8") as lines:
        return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def joined(percents):
    return " / ".join(f"{percent:.3g}" for percent in percents)


if len(sys.argv) != 2:
    sys.exit(__doc__)

ours = {}
for row in rows(sys.argv[1]):
    if row["percent"]:
        ours.setdefault((row["scenario"], row["d"]), {})[row["gauge"]] = float(row["percent"])

print("| scenario | d | ours | paper | distance |\n| --- | --- | --- | --- | --- |")
distances = []
for row in rows(Path(__file__).with_name("published-selection.csv")):
    cell = row.pop("scenario"), row.pop("d")
    if cell in ours:
        paper = [float(percent) for percent in row.values()]
        found = [ours[cell].get(gauge, 0) for gauge in row]
        distances.append(1 - sum(map(min, paper, found)) / 100)
        print("|", " | ".join([*cell, joined(found), joined(paper), f"{distances[-1]:.2f}"]), "|")
if distances:
    print(f"\nMean distance over {len(distances)} rows: {sum(distances) / len(distances):.3f}")
