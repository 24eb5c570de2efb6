"""Runs a sweep on a Slurm of one node on loopback, cancels a task, and compares the result with a local sweep."""
import csv
import getpass
import os
import socket
import subprocess
import tempfile
import time
from pathlib import Path

from product import ROOT, machinami, output

SWEEP = ("sweep", "examples/growth/growth.city", "--vary", "years=20,60,2000", "--seeds", "1..4")

# These stand before Slurm's commands, and make it a second cluster whose queue once fails to answer.
GO_BETWEENS = {
    "sbatch": '''echo "$*" >>"$0.log"
        for word; do shift; [ "$word" = --clusters=gpu ] || set -- "$@" "$word"; done
        echo "$(/usr/bin/sbatch "$@");gpu"''',
    "squeue": '''echo "$*" >>"$0.log"
        [ "$(wc -l <"$0.log")" != 2 ] || { echo "Socket timed out on send/recv operation" >&2; exit 1; }
        case $* in *--all*--clusters=gpu* | *--clusters=gpu*--all*) ;; *) exit 0 ;; esac
        echo "CLUSTER: gpu"
        for word; do shift; [ "$word" = --clusters=gpu ] || set -- "$@" "$word"; done
        exec /usr/bin/squeue "$@"'''}


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def await_output(*command):
    for _ in range(600):
        text = subprocess.run(command, capture_output=True, text=True).stdout.strip()
        if text:
            return text
        time.sleep(0.1)
    raise AssertionError((command, [log.read_text()[-1500:] for log in WORK.glob("*.log")]))


def without_timings(folder):
    with open(folder / "runs.csv", encoding="utf-8") as table:
        return [{**row, "seconds": ""} for row in csv.DictReader(table)]


def sweep_survives_a_cancelled_task():
    await_output("sinfo", "--noheader", "--states=idle", "--format=%n")
    with subprocess.Popen([ROOT / "machinami", *SWEEP, "--slurm", "--tasks", "3", "--out", WORK / "far away"], cwd=ROOT,
                          stdout=subprocess.PIPE, text=True) as sweep:
        output("scancel", await_output("squeue", "--noheader", "--states=running", "--format=%i").split()[0])
        said = sweep.communicate()[0]
    assert sweep.returncode == 0 and "Resubmitted" in said, said
    machinami(*SWEEP, "--out", WORK / "near")
    assert without_timings(WORK / "far away") == without_timings(WORK / "near")
    assert [bool(row["error"]) for row in without_timings(WORK / "near")] == [False] * 8 + [True] * 4
    assert (WORK / "far away/report.html").read_bytes() == (WORK / "near/report.html").read_bytes()


def one_array_is_watched_on_its_cluster_through_a_failure():
    commands = WORK / "bin"
    commands.mkdir()
    for name, script in GO_BETWEENS.items():
        (commands / name).write_text(f"#!/bin/sh\n{script}\n")
        (commands / name).chmod(0o755)
    output("env", f"PATH={commands}:{os.environ['PATH']}", ROOT / "machinami", *SWEEP, "--slurm", "--tasks", 2,
           "--sbatch=--clusters=gpu", "--out", WORK / "other")
    assert len((commands / "sbatch.log").read_text().splitlines()) == 1
    assert len((commands / "squeue.log").read_text().splitlines()) > 2
    assert without_timings(WORK / "other") == without_timings(WORK / "near")


with tempfile.TemporaryDirectory() as folder:
    WORK = Path(folder)
    settings = {
        "ClusterName": "check", "SlurmctldHost": "localhost(127.0.0.1)", "SlurmctldPort": free_port(),
        "SlurmdPort": free_port(), "CommunicationParameters": "NoCtldInAddrAny,NoInAddrAny", "AuthType": "auth/none",
        "CredType": "cred/none", "SlurmUser": getpass.getuser(), "SlurmdUser": getpass.getuser(),
        "ProctrackType": "proctrack/linuxproc", "TaskPlugin": "task/none", "MpiDefault": "none",
        "SelectType": "select/cons_tres", "SelectTypeParameters": "CR_CPU", "SlurmdParameters": "config_overrides",
        "SchedulerParameters": "batch_sched_delay=0", "StateSaveLocation": WORK, "SlurmdSpoolDir": WORK,
        "SlurmctldPidFile": WORK / "controller.pid", "SlurmdPidFile": WORK / "node.pid",
        "SlurmctldLogFile": WORK / "controller.log", "SlurmdLogFile": WORK / "node.log",
        "NodeName": "localhost NodeAddr=127.0.0.1 CPUs=2", "PartitionName": "all Nodes=ALL Default=YES"}
    (WORK / "slurm.conf").write_text("".join(f"{key}={value}\n" for key, value in settings.items()))
    os.environ["SLURM_CONF"] = str(WORK / "slurm.conf")
    daemons = [subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
               for command in (["/usr/sbin/slurmctld", "-D"], ["/usr/sbin/slurmd", "-D", "-N", "localhost"])]
    try:
        for check in (sweep_survives_a_cancelled_task, one_array_is_watched_on_its_cluster_through_a_failure):
            check()
            print("ok", check.__name__, flush=True)
    finally:
        for daemon in daemons:
            daemon.terminate()
        for daemon in daemons:
            daemon.wait()
