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
        sweep_survives_a_cancelled_task()
        print("ok sweep_survives_a_cancelled_task")
    finally:
        for daemon in daemons:
            daemon.terminate()
        for daemon in daemons:
            daemon.wait()
