"""A stand-in for sbatch, squeue, scancel and sinfo, which follows the manual of Slurm 22.05.

Usage: slurm_stand_in.py FOLDER COMMAND ARGUMENTS...

The settings and jobs of the site are in FOLDER/site.json. No job starts by itself: test_slurm.py
runs the jobs, and makes the time pass.
"""

import argparse
import contextlib
import fcntl
import json
import os
import sys
import time

DEFAULTS = {
    # The first partition is the default one.
    "partitions": {"main": {"nodes": 2, "cpus": 4, "megabytes": 16000}},
    "max_array_size": 1001,
    "max_array_tasks": 1001,
    # The most jobs that may be queued, and the words with which more are refused.
    "max_jobs": 10000,
    "refusal": "",
    # A limit of the quality of service, which sinfo does not show. With "denies", sbatch refuses a
    # longer job. Otherwise that job stays pending.
    "max_wall": None,
    "denies": False,
    "bans_memory": False,
    # A job that asks for more megabytes for a processor stays pending.
    "max_memory": None,
    "banner": "",
    # Whether sbatch names the cluster although none was asked for.
    "names_cluster": False,
    "ignores_scancel": False,
    # The reason for which every job is pending, if there is one.
    "reason": None,
    "is_away": False,
    # So many calls of sbatch submit their job, but get no answer.
    "lost_answers": 0,
    "jobs": [],
    "calls": [],
}
LIVE = ["PENDING", "RUNNING"]


class Failure(Exception):
    pass


@contextlib.contextmanager
def site_in(folder):
    """Gives the site to one process at a time, and stores its changes."""
    with open(os.path.join(folder, "site.json"), "a+", encoding="utf-8") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        file.seek(0)
        before = file.read()
        site = json.loads(before or json.dumps(DEFAULTS))
        try:
            yield site
        finally:
            if (after := json.dumps(site)) != before:
                file.truncate(0)
                file.write(after)


def parse(words, switches, options):
    """`options` gives the variables of each option. An option wins over its variables."""
    parser = argparse.ArgumentParser()
    for switch in switches.split():
        parser.add_argument(switch, action="store_true")
    for names, variables in options.items():
        parser.add_argument(*names.split(), default=next(
            filter(None, map(os.environ.get, variables.split())), None))
    parser.add_argument("ids", nargs="*")
    return parser.parse_args(words)


def is_among(value, listed):
    return listed in (None, "all") or value in listed.split(",")


def is_chosen(job, asked):
    return (is_among(job["cluster"], asked.clusters or "local")
            and is_among(job["name"], asked.name) and is_among(job["partition"], asked.partition)
            and is_among(job["state"], asked.states))


def sbatch(site, words):
    asked = parse(words, "--parsable --no-requeue", {
        "--array": "SBATCH_ARRAY_INX", "--clusters -M": "SBATCH_CLUSTERS SLURM_CLUSTERS",
        "--comment": "", "--cpus-per-task -c": "", "--export": "SBATCH_EXPORT",
        "--job-name": "SBATCH_JOB_NAME", "--mem": "SBATCH_MEM_PER_NODE",
        "--mem-per-cpu": "SBATCH_MEM_PER_CPU", "--nodes": "", "--ntasks": "",
        "--output": "SBATCH_OUTPUT", "--partition -p": "SBATCH_PARTITION",
        "--time -t": "SBATCH_TIMELIMIT"})
    partition = asked.partition or next(iter(site["partitions"]))
    if partition not in site["partitions"]:
        raise Failure("Batch job submission failed: Invalid partition name specified")
    if asked.mem and asked.mem_per_cpu:
        raise Failure("--mem, --mem-per-cpu, and --mem-per-gpu are mutually exclusive.")
    if site["bans_memory"] and (asked.mem or asked.mem_per_cpu):
        raise Failure("Memory specification can not be satisfied")
    indices = [None]
    if asked.array:
        first, last = map(int, asked.array.split("-"))
        indices = range(first, last + 1)
        if last >= site["max_array_size"] or len(indices) > site["max_array_tasks"]:
            raise Failure("Batch job submission failed: Invalid job array specification")
    reason = site["reason"]
    if int(asked.time) > site["partitions"][partition].get("minutes", sys.maxsize):
        reason = "PartitionTimeLimit"
    if int((asked.mem_per_cpu or "0").rstrip("M")) > (site["max_memory"] or sys.maxsize):
        reason = "QOSMaxMemoryPerJob"
    if int(asked.time) > (site["max_wall"] or sys.maxsize):
        reason = "QOSMaxWallDurationPerJobLimit"
        if site["denies"]:
            raise Failure(reason)
    if sum(job["state"] in LIVE for job in site["jobs"]) + len(indices) > site["max_jobs"]:
        raise Failure(site["refusal"])

    number = len(site["calls"])
    cluster = (asked.clusters or "local").split(",")[-1]
    site["calls"][-1] |= {"asked": vars(asked), "script": sys.stdin.read()}
    site["jobs"] += [{"id": f"{number}" if index is None else f"{number}_{index}", "index": index,
                      "call": number - 1, "name": asked.job_name, "cluster": cluster,
                      "partition": partition, "state": "PENDING", "reason": reason or "Priority"}
                     for index in indices]
    if site["lost_answers"]:
        site["lost_answers"] -= 1
        raise Failure("Batch job submission failed: Socket timed out on send/recv operation")
    is_named = asked.clusters or site["names_cluster"]
    print(site["banner"] + (f"{number};{cluster}" if is_named else f"{number}"))


def squeue(site, words):
    asked = parse(words, "--noheader --all --array", {
        "--clusters": "SLURM_CLUSTERS", "--format": "SQUEUE_FORMAT", "--name": "SQUEUE_NAMES",
        "--partition": "SQUEUE_PARTITION", "--states": "SQUEUE_STATES", "--user": "SQUEUE_USERS"})
    site["calls"][-1]["asked"] = vars(asked)
    asked.states = asked.states or ",".join(LIVE)
    if asked.clusters:
        print("CLUSTER:", asked.clusters)
    for job in site["jobs"]:
        is_shown = asked.all or not site["partitions"][job["partition"]].get("is_hidden")
        if is_shown and is_chosen(job, asked):
            print(filled(asked.format, i=job["id"], T=job["state"], r=job["reason"]))


def scancel(site, words):
    asked = parse(words, "--quiet", {
        "--clusters": "SLURM_CLUSTERS", "--name": "SCANCEL_NAME", "--user": "SCANCEL_USER",
        "--partition": "SCANCEL_PARTITION", "--states": "SCANCEL_STATE"})
    for job in site["jobs"]:
        is_named = not asked.ids or {job["id"], job["id"].split("_")[0]} & set(asked.ids)
        if is_named and job["state"] in LIVE and is_chosen(job, asked):
            job["state"] = job["state"] if site["ignores_scancel"] else "CANCELLED"


def sinfo(site, words):
    asked = parse(words, "--noheader --all --exact", {
        "--clusters": "SLURM_CLUSTERS", "--format": "SINFO_FORMAT",
        "--partition": "SINFO_PARTITION"})
    if asked.clusters:
        print("CLUSTER:", asked.clusters)
    for place, (name, one) in enumerate(site["partitions"].items()):
        if is_among(name, asked.partition) and (asked.all or not one.get("is_hidden")):
            total = one["nodes"] * one["cpus"]
            print(filled(asked.format, P=name + "*" * (place == 0), C=f"1/{total - 1}/0/{total}",
                         l=f"{one['minutes']}:00" if "minutes" in one else "infinite",
                         c=one["cpus"], m=f"{one['megabytes']}+"))


def filled(form, **fields):
    for letter, value in fields.items():
        form = form.replace("%" + letter, str(value))
    return form


def main(folder, name, *words):
    try:
        with site_in(folder) as site:
            site["calls"].append({"name": name})
            if site["is_away"]:
                raise Failure("Unable to contact slurm controller (connect failure)")
            {"sbatch": sbatch, "squeue": squeue, "scancel": scancel, "sinfo": sinfo}[name](
                site, words)
    except Failure as failure:
        print(f"{name}: error: {failure}", file=sys.stderr, flush=True)
        # The real sbatch goes on for two minutes after these words.
        while "sleeping and retrying" in str(failure) and os.path.isdir(folder):
            time.sleep(1)
        sys.exit(1)


if __name__ == "__main__":
    main(*sys.argv[1:])
