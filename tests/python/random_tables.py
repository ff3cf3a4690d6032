"""Random results in random layouts, each with the digraph that it describes."""

import collections
import csv
import io
import json

NAMES = [["ash", "birch", "cedar", "dogwood", "elm", "fir"], ["0", "1", "2", "3", "4", "5"],
         ["Real Oviedo", "St. Pauli", "Łódź", "O'Hara, Ann", "1860 München", "Nice"],
         ["1101", "1214", "1387", "1402", "1455", "1460"]]
UNKNOWN = ["quux", "zorb", "flim", "wug", "blick", "dax", "toma", "fep", "gorp", "snib"]
SIDES = [("home", "away"), ("player1", "player2"), ("model_a", "model_b"), ("team", "opponent"),
         ("left", "right"), ("Home Team", "Away Team")]
WINNERS = [("winner", "loser"), ("Winner", "Loser"), ("winner_name", "loser_name"),
           ("source", "target"), ("WTeam", "LTeam"), ("winner", "opponent")]

Result = collections.namedtuple("Result", "first second outcome count")


def majority(results):
    lead = collections.Counter()
    for first, second, outcome, count in results:
        lead[first, second] += outcome * count
        lead[second, first] -= outcome * count
    return ({name for result in results for name in result[:2]},
            {pair for pair, margin in lead.items() if margin > 0})


class RandomTable:
    """`is_ordinary` says that its header has only well-known words, so that nobody is asked."""

    def __init__(self, random):
        self.random = random
        self.unknown = random.sample(UNKNOWN, len(UNKNOWN))
        self.is_ordinary = True
        self.columns = []
        self.names = random.choice(NAMES)
        self.is_decisive = random.random() < 0.35
        has_draws, has_counts = random.random() < 0.4, random.random() < 0.3
        outcomes = [1] * 3 + [0] * has_draws + [-1] * (0 if self.is_decisive else 3)
        self.results = [Result(*random.sample(self.names, 2), random.choice(outcomes),
                               random.randint(1, 9) if has_counts else 1)
                        for _ in range(random.randint(8, 30))]
        self.truth = majority(self.results)
        self.add_sides()
        if not self.is_decisive:
            random.choice([self.add_scores, self.add_score, self.add_name, self.add_word])()
        elif has_draws:
            random.choice([self.add_draw_flag, self.add_points])()
        counts = self.word("count", "Freq", "n") if has_counts else None
        if has_counts:
            self.add(counts, lambda result: result.count)
        self.add_decoys(with_dates=counts not in UNKNOWN)

    def word(self, *known):
        if self.random.random() < 0.8:
            return self.random.choice(known)
        self.is_ordinary = False
        return self.unknown.pop()

    def pair(self, known):
        first = self.word(known[0])
        return known if first == known[0] else (first, self.unknown.pop())

    def add(self, header, cell):
        self.columns.append((header, [cell(result) for result in self.results]))

    def add_sides(self):
        self.sides = self.pair(self.random.choice(WINNERS if self.is_decisive else SIDES))
        self.add(self.sides[0], lambda result: result.first)
        self.add(self.sides[1], lambda result: result.second)
        self.keeps_order = self.sides not in SIDES + WINNERS

    def goals(self, result):
        low = self.random.randint(0, 3)
        high = low + abs(result.outcome) * self.random.randint(1, 3)
        return (high, low) if result.outcome > 0 else (low, high)

    def add_two(self, headers):
        goals = [self.goals(result) for result in self.results]
        self.columns += [(headers[i], [pair[i] for pair in goals]) for i in (0, 1)]

    def add_scores(self):
        self.add_two(self.pair(tuple(side + "_score" for side in self.sides)))

    def add_points(self):
        self.add_two(self.pair(("winner_score", "loser_score")))

    def add_score(self):
        self.keeps_order = True
        self.add(self.word("score", "FT", "result"), lambda one: "%d-%d" % self.goals(one))

    def add_name(self):
        sign = self.random.choice([1, 1, -1])
        self.add(self.word("winner" if sign > 0 else "loser"),
                 lambda result: ["draw", result.first, result.second][sign * result.outcome])

    def add_word(self):
        words = self.random.choice([("tie", *self.sides), ("D", "W", "L"), ("0.5", "1", "0"),
                                    ("pat", "tor", "nix")])
        self.keeps_order |= words[0] != "tie"
        self.is_ordinary &= words[0] in ("tie", "D")
        self.add(self.word("result", "outcome"), lambda result: words[result.outcome])

    def add_draw_flag(self):
        words = self.random.choice([("FALSE", "TRUE"), ("0", "1"), ("", "draw")])
        self.add(self.word("draw", "is_tie"), lambda result: words[result.outcome == 0])

    def add_decoys(self, with_dates):
        """A row with a date is one match, unless a header says that it counts for more."""
        random = self.random
        decoys = [
            [("date", lambda _: f"2024-{random.randint(1, 12):02}-{random.randint(10, 28)}")],
            [("year", lambda _: random.randint(1990, 2024))],
            [("round", lambda _: random.randint(1, 6))],
            [("kickoff", lambda _: f"{random.randint(12, 20)}:{random.choice(['00', '30'])}")],
            [("venue", lambda _: random.choice(["Oslo", "Rome", "Lima"]))],
            [("toss_winner", lambda result: random.choice(result[:2]))],
            [(side + "_rating", lambda _: random.randint(1400, 1900)) for side in self.sides],
            [(side + "_odds", lambda _: random.randint(110, 500) / 100) for side in self.sides]]
        for decoy in random.sample(decoys[not with_dates:], random.randint(0, 3)):
            for header, cell in decoy:
                self.add(self.word(header) if len(decoy) == 1 else header, cell)

    def text(self):
        random = self.random
        columns = random.sample(self.columns, len(self.columns))
        first, second = (columns.index(column) for column in self.columns[:2])
        if self.keeps_order and first > second:
            columns[first], columns[second] = columns[second], columns[first]
        rows = [list(row) for row in zip(*([header, *cells] for header, cells in columns))]
        if random.random() < 0.15:
            records = [dict(zip(rows[0], row)) for row in rows[1:]]
            return random.choice([json.dumps(records, indent=1),
                                  "\n".join(map(json.dumps, records))])
        if random.random() < 0.25:
            start = random.randint(0, 1)
            rows = [[number + start - 1 if number else "", *row] for number, row in enumerate(rows)]
        out = io.StringIO()
        writer = csv.writer(out, delimiter=random.choice(",,;\t"),
                            quoting=random.choice([csv.QUOTE_MINIMAL, csv.QUOTE_NONNUMERIC]))
        for row in rows:
            if random.random() < 0.05:
                out.write(random.choice(["# a remark, of sorts\n", "% more\n", "\n"]))
            writer.writerow(row)
        return out.getvalue()
