"""What the tests of `tfvs cluster` share, on Dask and on Slurm."""

import json
import pathlib
import shlex

from harness import TFVS, ProgramTest

SURVEY = ["survey", "len(banks)", "fvs", "--orders", "8..9", "--where", "min_score >= 3"]
# The one counterexample on 7 vertices is in one shard. Left alone, the others would take days.
REFUTED = ["conjecture", "hamiltonian_paths != 189 or n != 7", "--max-order", 13, "--method",
           "enumerate"]


def running_tasks(within):
    """The processes that work on a shard in or for the folder."""
    found = []
    for process in pathlib.Path("/proc").glob("[0-9]*"):
        try:
            words = (process / "cmdline").read_bytes()
        except OSError:
            continue
        if b"\0--task\0" in words and bytes(within) in words:
            found.append(int(process.name))
    return found


class ClusterChecks(ProgramTest):
    """A subclass gives `engine`, the flags that choose it, and `scratch`, where tasks work."""

    def cluster(self, *command, state="run", **options):
        return self.tfvs("cluster", *self.engine, "--state", state, "--", *command, **options)

    def shards(self, state="run"):
        return [json.loads(path.read_text()) for path in (self.folder / state).glob("shard-*")]

    def check_loss_of_a_worker(self, kill_worker):
        """Two tasks do their work, and the next two wait at a gate until a worker is lost."""
        gate = shlex.quote(str(self.folder / "gate"))
        program = self.script("gated", f"""#!/bin/sh
            if ! mkdir {gate}-first 2>/dev/null && ! mkdir {gate}-second 2>/dev/null; then
              mktemp {gate}-waiting-XXXXXX >/dev/null
              until [ -e {gate} ]; do sleep 0.05; done
            fi
            exec {shlex.quote(TFVS)} "$@"
            """)
        run = self.start("cluster", *self.engine, "--state", "run", "--shards", 8, "--program",
                         program, "--", *SURVEY)
        self.wait_until(lambda: len(list(self.folder.glob("gate-waiting-*"))) >= 2)
        kill_worker()
        self.assertFalse(all(shard["done"] == shard["pieces"] for shard in self.shards()))
        self.write("gate", "")
        output = run.stdout.read()
        self.assertEqual((run.wait(), output), (0, self.tfvs(*SURVEY)))
        self.assertEqual(self.tfvs("merge", "run"), output)

    def check_stop_at_a_counterexample(self):
        output = self.cluster(*REFUTED, status=1)
        self.assertEqual(output, self.tfvs(*REFUTED, status=1))
        self.assertIn("smallest counterexample", output)
        self.wait_until(lambda: not running_tasks(self.scratch))
        self.assertEqual(self.cluster(*REFUTED, status=1), output)

    def check_wrong_programs(self):
        for program in ["/bin/true", "/no/tfvs"]:
            result = self.call(self.program, "cluster", *self.engine, "--state", "run", "--program",
                               program, "--", "enumerate", 3, status=4)
            self.assertIn(program, result.stderr)

    def check_that_text_stays_text(self):
        name = "a $(touch broken) `touch broken`;%j\n'b.d6"
        self.write(name, self.tfvs("catalogue", "T5"))
        statement = f"free_of({json.dumps(name.replace(chr(10), ''))})"
        self.write(name.replace("\n", ""), self.tfvs("catalogue", "T5"))
        command = ["survey", statement, "--input", name]
        self.assertEqual(self.cluster(*command, state=name + " run"), self.tfvs(*command))
        self.assertFalse(list(self.folder.rglob("broken")))
