"""Measures Machinami beside its peers, and prints a table.

usage: run.py [kernels] [traffic] [commands] [scale] [workbench]
All of them if none is named. It needs a JDK, npm, SUMO and Xvfb.
"""
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import sumo

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target/benchmarks"
JMH = ["org.openjdk.jmh:jmh-core:1.37", "org.openjdk.jmh:jmh-generator-annprocess:1.37",
       "net.sf.jopt-simple:jopt-simple:5.0.4", "org.apache.commons:commons-math3:3.6.1"]


def run(*command, **environment):
    """Its output, its seconds on the clock and of CPU, and its most memory in megabytes."""
    start = time.monotonic()
    with tempfile.TemporaryFile("w+") as said:
        process = subprocess.Popen([str(word) for word in command], stdout=said, stderr=said, cwd=ROOT,
                                   env={**os.environ, **environment})
        _, status, usage = os.wait4(process.pid, 0)
        said.seek(0)
        text = said.read()
    assert status == 0, text[-3000:]
    return text, time.monotonic() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def machinami(*arguments):
    return run(ROOT / "machinami", *arguments, MACHINAMI_JAVA_OPTIONS="-Xmx2g")


def row(work, ours, peer=""):
    print(f"| {work} | {ours} | {peer} |", flush=True)


def kernels():
    for artifact in JMH:
        if not (WORK / "{1}-{2}.jar".format(*artifact.split(":"))).exists():
            run("./mvnw", "-B", "-N", "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy",
                f"-Dartifact={artifact}", f"-DoutputDirectory={WORK}")
    run("npm", "install", "--prefix", WORK, "--no-audit", "--no-fund", "lindenmayer@1.5.4")
    plugins = ROOT / "releng/org.machinami.product/target/products/machinami/linux/gtk/x86_64/machinami/plugins"
    path = os.pathsep.join(map(str, [WORK / "classes", *WORK.glob("*.jar"), *plugins.iterdir()]))
    run("javac", "-cp", path, "-d", WORK / "classes", "benchmarks/kernels/Kernels.java")
    run("java", "-cp", path, "org.openjdk.jmh.Main", "-foe", "true", "-rf", "json", "-rff", WORK / "kernels.json")
    ours = {each.get("params", {}).get("file", each["benchmark"].split(".")[-1]):
            each["secondaryMetrics"]["made"]["score"] for each in json.loads((WORK / "kernels.json").read_text())}
    peer = json.loads(run("node", "benchmarks/lindenmayer.js", NODE_PATH=str(WORK / "node_modules"))[0])
    for name in ("plant", "parametric"):
        row(f"Rewriting, {name}: symbols a CPU second", f"{ours[name]:,.0f}", f"lindenmayer {peer[name]:,.0f}")
    seconds = run("netgenerate", "--rand", "--rand.iterations", 2000, "--seed", 1, "-o", WORK / "random.xml")[2]
    links = (WORK / "random.xml").read_text().count(' from="') - (WORK / "random.xml").read_text().count("<connection ")
    row("Road growth: links a CPU second", f"{ours['roads']:,.0f}", f"netgenerate {links / 2 / seconds:,.0f}")
    row("Yearly growth with blocks and their automaton: links a CPU second", f"{ours['yearly']:,.0f}")
    for name in ("massing", "facades"):
        row(f"Buildings to GLB, {name}: a CPU second", f"{ours[name]:,.0f}")


def traffic():
    found = sumo.compare(24)
    row("Traffic: vehicle updates a CPU second", f"{found['our_rate']:,.0f}", f"SUMO {found['sumo_rate']:,.0f}")
    row("Traffic: mean trip", f"{found['our_seconds']:.0f} s", f"SUMO {found['sumo_seconds']:.0f} s")
    machinami("run", "examples/town/town.city", "--format", "model", "--out", WORK)
    machinami("simulate", WORK / "city.citymodel", "--people", 120_000, "--cars", 2000, "--seconds", 120, "--out", WORK)
    underway = json.loads((WORK / "traffic.json").read_text())["underway"]
    seconds = json.loads((WORK / "timing.json").read_text())["steps_cpu_seconds"]
    row(f"Traffic: 120 s in which the agents rise to {underway:,}", f"{seconds:.0f} s")


def commands():
    for arguments in (("check", "examples/town/town.city"), ("run", "examples/arterials/arterials.city", "--out", WORK),
                      ("run", "examples/arterials/arterials.city", "--format", "geojson", "--out", WORK),
                      ("run", "examples/town/town.city", "--out", WORK)):
        row(" ".join(word for word in arguments if word not in ("--out", WORK)),
            f"{statistics.median(machinami(*arguments)[1] for _ in range(3)):.1f} s")


def scale():
    for size in (7100 / 10 ** 0.5, 7100):
        said, seconds, _, memory = machinami("run", "examples/metropolis/metropolis.city", "--set", f"size={size}",
                                             "--format", "model,glb", "--out", WORK)
        stages = json.loads((WORK / "report.json").read_text())["stages"]
        row(said.splitlines()[0], f"{seconds:.0f} s, {memory:.0f} MB; "
            + ", ".join(f"{stage['name']} {stage['seconds']:.1f} s" for stage in stages[1:]))


def workbench():
    machinami("run", "examples/metropolis/metropolis.city", "--format", "model", "--out", WORK)
    said = run("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "./mvnw", "-B", "verify", "-am", "-pl",
               "features/org.machinami.ide.feature,tests/org.machinami.ui.tests", "-Dtest=OpeningBenchmark",
               f"-Dui.test.options=-Xmx2g -XX:MaxGCPauseMillis=80 -Dmachinami.model={WORK}/city.citymodel",
               GDK_BACKEND="x11")[0]
    row("Opening the metropolis until its map shows; the UI thread's longest task", re.search("opened in .*", said)[0])


if __name__ == "__main__":
    WORK.mkdir(parents=True, exist_ok=True)
    machinami("--version")
    print("| Work | Machinami | Peer |\n| --- | --- | --- |")
    for part in (kernels, traffic, commands, scale, workbench):
        if part.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            part()
