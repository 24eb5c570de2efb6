"""Runs Machinami and SUMO on one network with the same routes, and compares travel times and speed.

usage: sumo.py [HOURS] [CARS_AN_HOUR]      needs netconvert and sumo; fails if the travel times differ by over 15 %
"""
import json
import os
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as xml
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def cpu_seconds(*command, cwd=ROOT):
    before = os.times()
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=cwd)
    assert done.returncode == 0, done.stdout + done.stderr
    return sum(os.times()[2:4]) - sum(before[2:4])


def compare(hours=24, cars_an_hour=1000):
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder)
        cpu_seconds(ROOT / "machinami", "run", "examples/town/town.city", "--format", "model", "--out", out)
        (out / "even.city").write_text("""import std.traffic
            override peak(at, hours) = if at == 8 then 1 else 0
            city Even { terrain flat  traffic Weekday }""")
        cpu_seconds(ROOT / "machinami", "simulate", out / "city.citymodel", "--rules", out / "even.city", "--people", 0,
                    "--cars", hours * cars_an_hour, "--seconds", hours * 3600, "--sumo", "--out", out)
        ours = json.loads((out / "traffic.json").read_text())["cars"]
        our_rate = ours["updates"] / json.loads((out / "timing.json").read_text())["steps_cpu_seconds"]
        cpu_seconds("netconvert", "-c", "city.netccfg", cwd=out)
        sumo = ["sumo", "-c", "city.sumocfg", "--no-step-log", "--no-warnings"]
        loading = cpu_seconds(*sumo, "--end", 1, cwd=out)
        stepping = cpu_seconds(*sumo, "--tripinfo-output", "trips.xml", cwd=out) - loading
        times = [float(trip.get("duration")) for trip in xml.parse(out / "trips.xml").getroot().iter("tripinfo")]
        assert len(times) > 0.97 * ours["arrived"], f"only {len(times)} of SUMO's vehicles arrived"
        return {"our_seconds": ours["mean_seconds"], "sumo_seconds": sum(times) / len(times),
                "our_rate": our_rate, "sumo_rate": sum(times) / 0.5 / stepping}


if __name__ == "__main__":
    found = compare(*map(int, sys.argv[1:]))
    difference = found["our_seconds"] / found["sumo_seconds"] - 1
    print(f"mean trip: {found['our_seconds']:.1f} s, SUMO {found['sumo_seconds']:.1f} s, {difference:+.1%}")
    print(f"vehicle updates per CPU second: {found['our_rate']:,.0f}, SUMO {found['sumo_rate']:,.0f}, "
          f"{found['our_rate'] / found['sumo_rate']:.1f} times")
    sys.exit(abs(difference) > 0.15)
