"""Tables give the digraph that they describe, or a question with flags that then do."""

import csv
import gzip
import re
import shlex
import unittest

from harness import FAULTS, TFVS, ProgramTest


def offers_in(message):
    return [shlex.split(line, comments=True) for line in re.findall(r"^  (--.*)", message, re.M)]


def digraph_in(edge_list):
    rows = list(csv.reader(edge_list.splitlines()))[1:]
    return ({name for row in rows for name in row} - {"NA"},
            {tuple(row) for row in rows if row[1] != "NA"})


def arcs(text):
    return {tuple(arc.split(">")) for arc in text.split()}


class TablesTest(ProgramTest):
    def read(self, path, *flags):
        return digraph_in(self.tfvs("convert", path, *flags))

    def read_text(self, text, *flags):
        return self.read(self.write("table", text), *flags)

    def offered(self, path):
        """What each offer of the refusal gives."""
        message = self.call(TFVS, "convert", path, status=2).stderr
        self.assertRegex(message, rf"{re.escape(str(path))}:\d+: .*\n.*columns", message)
        return (self.read(path, *flags) for flags in offers_in(message))

    def test_files_that_were_misread_or_refused(self):
        down, up = "ash>birch birch>cedar", "cedar>birch birch>ash"
        for name, right in {
            "draw.csv": down, "toss.csv": up, "loser-column.csv": up, "ratings.csv": up,
            "reversed-header.csv": up, "unknown-header.csv": "0>1 1>2 0>2",
            "snap.txt": "0>1 1>2 2>0", "freq.csv": "birch>ash", "mixed.txt": down + " cedar>ash",
            "bye.csv": "ash>birch", "pairs.txt": down + " ash>cedar", "numpairs.txt": "1>2 2>3 3>1",
            "pairs.jsonl": down, "self.csv": up, "diag.csv": down + " ash>cedar", "sep.csv": down,
            "gephi.csv": down, "arena-bothbad.csv": up, "all-L.csv": up, "opp.csv": down,
            "wteam.csv": "11>12 12>13", "r-matrix.csv": "1>2 1>3 2>3",
            "cross.csv": down + " ash>cedar", "oldpref.soc": "Cedar>Ash Ash>Birch Cedar>Birch",
        }.items():
            with self.subTest(name):
                items = {item for arc in arcs(right) for item in arc}
                self.assertEqual(self.read(FAULTS / name), (items, arcs(right)))
                (self.folder / "packed").write_bytes(gzip.compress((FAULTS / name).read_bytes()))
                self.assertEqual(self.read("packed")[1], arcs(right))
        self.assertEqual(self.read(FAULTS / "unknown-header.csv", "--winner", 1, "--loser", 2)[0],
                         {"0", "1", "2"})

    def test_real_ambiguity_is_asked_about(self):
        for name, right in [("result01.csv", "ash>birch cedar>birch"),
                            ("score-first.csv", "ash>birch birch>cedar"),
                            ("undirected.csv", "ash>birch birch>cedar cedar>ash")]:
            self.assertIn(arcs(right), [found for _, found in self.offered(FAULTS / name)])
        for text, right in [
            ("unterlegen,überlegen\nash,birch\nbirch,cedar\n", "birch>ash cedar>birch"),
            ("ash,birch\ncedar,elm\nelm,fir\n", "ash>birch cedar>elm elm>fir"),
            ("winner,loser,k\na,b,1\nb,a,5\n", "b>a"),
            ("winner,loser,k\na,b,1\nb,a,5\n", ""),
            ("winner,loser,patt\na,b,0\nb,c,1\n", "a>b"),
            ("p1,p2,winner\nash,elm,elm\nash,fir,rain\n", "elm>ash"),
            ("p1,p2,winner,judge2_winner\nash,elm,elm,ash\nash,fir,ash,ash\n", "elm>ash ash>fir"),
            ("p1,p2,rank1,rank2\nash,elm,1,2\nfir,elm,3,2\n", "ash>elm elm>fir"),
            ("ash,elm,1600,1500\nelm,fir,1500,1400\n", "elm>ash fir>elm"),
            ("ash,elm,1\nelm,fir,0\n", "ash>elm fir>elm"),
            ("winner,loser\na,b\n#b,c\nc,d\n", "a>b c>d"),
            ("says,p,q\np,ash,elm\nq,elm,fir\np,ash,fir\n", "ash>elm fir>elm ash>fir"),
            ("a,b,c\n4,2,1\n1,5,2\n3,1,6\n", "a>b b>c c>a"),
            ("4 3\n1 2\n2 3\n3 1\n", "1>2 2>3 3>1"),
            ("# Undirected graph\n0 1\n1 2\n", "0>1 1>2"),
        ]:
            with self.subTest(text):
                self.assertIn(arcs(right),
                              [found for _, found in self.offered(self.write("t", text))])

    def test_what_is_skipped_or_assumed_is_said(self):
        for name, words in [("draw.csv", "line 2: ash beat birch"), ("snap.txt", "2 lines"),
                            ("self.csv", "skipping line 3"), ("diag.csv", "diagonal"),
                            ("sep.csv", "Playoffs"), ("bye.csv", "skipping line 3"),
                            ("cross.csv", "Total"), ("opp.csv", 'not using "year", "round"'),
                            ("floatid.csv", 'warning: "2" and "2.0"')]:
            self.assertIn(words, self.call(TFVS, "convert", FAULTS / name).stderr)

    def test_ordinary_files_need_no_flags(self):
        for text in [
            "a b 3\nb a 1\nb c 2\n", "a b {}\nb c {'weight': 2.5}\n", "a > b\nc < b\n",
            '"winner" "loser"\n"1" "a" "b"\n"2" "b" "c"\n', ",0,1\n0,a,b\n1,b,c\n",
            '"","Var1","Var2","Freq"\n"1","a","a",0\n"2","a","b",2\n"3","b","c",1\n"4","c","b",0\n',
            "# loser winner\nb a\nc b\n", "% remark\na\tb\n% remark\nb\tc\n", "a,b,2,1\nc,b,0,3\n",
            '[["a", "b"], ["b", "c"]]', '["a", "b"]\n["b", "c"]\n',
            '{"name": "cup", "matches": [{"team1": "a", "team2": "b", "score": {"ft": [2, 1]}},\n'
            '{"team1": "c", "team2": "b", "score": {"ht": [1, 0], "ft": [1, 3]}}]}',
            "| winner | loser |\n|---|---|\n| a | b |\n| b | c |\n",
            "model_a,model_b,winner_model_a,winner_model_b,winner_tie\n"
            "a,b,1,0,0\nc,b,0,1,0\na,c,0,0,1\n",
            "home,away,winner,loser\na,b,a,b\nc,b,b,c\na,c,,\n",
            "Visitor/Neutral,PTS,Home/Neutral,PTS\na,99,b,80\nc,70,b,71\n",
            "Heim;Gast;Ergebnis\na;b;2:1\nc;b;0:1\n", "team,opponent,GF,GA\na,b,2,1\nc,b,0,1\n",
            "winner,loser,margin\na,b,3\nb,c,1\nc,a,0\n", "p1,p2,result\na,b,1\nc,b,-1\na,c,0\n",
            "Winner,Loser,WPts,LPts\na,b,90,900\na,b,70,600\nb,c,50,50\na,b,800,20\na,b,900,10\n",
            '"a" "b" "c"\n"a" 0 1 0\n"b" 0 0 1\n"c" 0 0 0\n', ",a,b,c\n0,0,1,0\n1,0,0,1\n2,0,0,0\n",
            "winner,b,c,All\na,1,0,1\nb,0,1,1\nAll,1,1,2\n", "loser,a,b\nb,1,0\nc,0,1\n",
            "No,Name,Elo,1,2,3,Pts\n1,a,2100,*,1,½,1.5\n2,b,2000,0,*,1,1\n3,c,1900,½,0,*,0.5\n",
        ]:
            with self.subTest(text):
                self.assertEqual(self.read_text(text), ({"a", "b", "c"}, arcs("a>b b>c")))

    def test_flags_are_obeyed(self):
        text = "p,q,says,k,patt\na,b,tor,1,\nb,a,tor,2,\nb,c,nix,1,\nc,a,void,1,\na,c,tor,9,*\n"
        words = ["--first", "tor", "--second", "nix", "--unplayed", "void", "--header", "yes"]
        for flags, right in [(["--verdict", "says"], "c>b a>c"), (["--loser", "says"], "b>c c>a"),
                             (["--verdict", 3, "--count", "k"], "b>a c>b a>c"),
                             (["--verdict", 3, "--draw", "patt", "--drawn", "*"], "c>b")]:
            self.assertEqual(self.read_text(text, "--sides", "p,q", *words, *flags)[1], arcs(right))
        for scores, right in [("x,y", "b>c"), ("y,x", "c>b")]:
            self.assertEqual(self.read_text("p,q,x,y\na,b,1,patt\nb,c,2,1\n", "--sides", "p,q",
                                            "--scores", scores, "--drawn", "patt")[1], arcs(right))
        self.assertIn(("cedar", "ash"), self.read(FAULTS / "draw.csv", "--ignore", "draw")[1])
        self.assertIn(("winner", "loser"), self.read(FAULTS / "triangle.csv", "--header", "no")[1])
        self.assertEqual(self.read_text("winner,loser\nBye,x\n", "--missing", "none")[1],
                         arcs("Bye>x"))
        self.refused('did you mean "loser"', "solve", FAULTS / "draw.csv", "--winner", "winner",
                     "--loser", "looser")

    def test_matches_in_numbers_are_no_matrix_for_being_square(self):
        rows = [f"{a},{b},{a},{i + 2},{i + 5},{i + 9},{i + 20}\n"
                for i, (a, b) in enumerate(["12", "23", "13", "34", "24", "14", "45"])]
        text = "p,q,says,k,l,m,n\n" + "".join(rows)
        self.assertIn(arcs("1>2 2>3 1>3 3>4 2>4 1>4 4>5"),
                      [found for _, found in self.offered(self.write("t", text))])

    def test_rows_that_would_be_lost_are_refused(self):
        for text, line in [("a,b\nb,c\nc;a\nc,d\n", 3), ("a,b\nb,c\nwinner,loser\nc,a\n", 1),
                           ("winner,loser\na,b\nb\nb,c\n", 3)]:
            self.refused(f"table:{line}:", "solve", self.write("table", text))

    def test_sage_and_long_floats_get_the_flag_that_reads_them(self):
        self.refused("--input-format digraph6", "solve", FAULTS / "sage.d6")
        self.assertEqual(self.json("solve", FAULTS / "sage.d6", "--input-format",
                                   "digraph6")["weight"], 1)
        command = ["solve", FAULTS / "triangle.csv", "--weights", FAULTS / "float-weights.csv"]
        flag = re.search(r"--round-weights \d+", self.call(TFVS, *command, status=2).stderr)[0]
        self.assertEqual(self.json(*command, *flag.split())["removed"], ["birch"])

    def test_gzip_is_limited_by_what_it_unpacks_to(self):
        member = gzip.compress(b"a,b\n" * (1 << 24))
        (self.folder / "bomb").write_bytes(member * 33)
        self.refused("unpacks to more than", "solve", "bomb")
        lines = gzip.compress(b"&BP_\n" * 40000) * 2
        (self.folder / "lines").write_bytes(lines)
        self.assertEqual(self.tfvs("pick", "lines", "--where", "strong", "--count"), "80000\n")
        (self.folder / "cut").write_bytes(lines[:-9])
        self.refused("truncated gzip", "pick", "cut", "--where", "strong", "--count")

    def test_convert_writes_what_reads_back(self):
        self.write("in.csv", 'winner,loser\n"=1+1","a ""b"", c"\n"a ""b"", c",Åland\nlone,BYE\n')
        first = self.json("solve", "in.csv")
        for form in ["edges", "matrix", "dot"]:
            text = self.tfvs("convert", "in.csv", "--format", form)
            self.assertEqual(self.json("solve", "-", stdin=text) | {"input_format": "matches"},
                             first)
            self.assertTrue(form == "dot" or not any(
                cell.startswith("=") for row in csv.reader(text.splitlines()) for cell in row))
        line = self.tfvs("convert", "in.csv", "--format", "digraph6")
        pace = self.tfvs("convert", "in.csv", "--format", "pace")
        self.assertEqual(self.tfvs("convert", "-", "--format", "digraph6", stdin=pace), line)
        self.assertIn("% vertex 1: =1+1\n", pace)


unittest.main()
