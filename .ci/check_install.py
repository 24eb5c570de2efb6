"""Does with the Linux archive what an outside team would, in a folder with a space and Japanese in its name."""
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from product import CASES, ROOT

TARGET = ROOT / "releng/org.machinami.product/target"
OLDEST_JAVA = 17


def run(*command, cwd=".", code=0, **environment):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=WORK / cwd,
                          env={**os.environ, "LC_ALL": "C.UTF-8", "MACHINAMI_USER": str(WORK / "利用 者"), **environment})
    assert done.returncode == code, (command, done.stdout[-2500:], done.stderr)
    return done.stdout + done.stderr


def machinami(*arguments, **options):
    return run(HOME / "machinami", *arguments, **options)


def as_printed(document, start, cwd="."):
    """Runs the block of commands in a document that starts with some words. Only the installation's path is filled in."""
    [block] = [each for each in re.findall(r"```sh\n(.*?)```", document.read_text("utf-8"), re.S) if each.startswith(start)]
    block = re.sub(r"'/path/to/machinami([^']*)'|/path/to/machinami",
                   lambda found: shlex.quote(f"{HOME}{found[1] or ''}"), block)
    return run("sh", "-ec", block, cwd=cwd, PATH=f"{HOME}:{os.environ['PATH']}")


def rewritten(jar, name, old, new):
    """A copy of a bundle with one change to one of its files."""
    copy = WORK / "changed.jar"
    with zipfile.ZipFile(jar) as source, zipfile.ZipFile(copy, "w") as target:
        for entry in source.namelist():
            target.writestr(entry, source.read(entry).replace(old, new) if entry == name else source.read(entry))
    return copy


def the_archive_unpacks_in_silence():
    assert run("tar", "-xzf", TARGET / "products/machinami-linux.gtk.x86_64.tar.gz") == ""


def archives_are_whole():
    assert len([*TARGET.glob("products/machinami-*"), *TARGET.glob("machinami-repository.zip")]) == 4
    notices = tuple(re.findall(r"`([\w.-]+)`", (HOME / "NOTICE.md").read_text()))
    assert [jar.name for jar in (HOME / "plugins").iterdir() if not jar.name.startswith((*notices, "org.machinami."))] == []
    assert "Eclipse Public License" in (HOME / "LICENSE.md").read_text()


def an_old_java_is_named():
    java = WORK / "old/bin/java"
    java.parent.mkdir(parents=True)
    java.write_text("#!/bin/sh\necho 'openjdk version \"1.8.0_292\"' >&2\n")
    java.chmod(0o755)
    assert "is Java 8, which is too old" in machinami("--version", code=1, JAVA_HOME=str(WORK / "old"))


def java_homes():
    """Each JDK of this machine that is new enough, the oldest first."""
    releases = {path.resolve() for path in Path("/usr/lib/jvm").glob("*/release")}
    releases.add(Path(shutil.which("java")).resolve().parents[1] / "release")
    versions = {path.parent: int(re.search(r'JAVA_VERSION="(\d+)', path.read_text())[1]) for path in releases}
    return sorted((home for home, version in versions.items() if version >= OLDEST_JAVA), key=versions.get)


def each_java_runs_after_any_other_without_a_warning():
    (WORK / "small.city").write_text("import std.arterials city C { terrain flat(2 km) roads Arterials }")
    commands = [("--version",), ("metrics", CASES / "maps/tags/entities.osm.gz"),
                ("metrics", ROOT / "tests/org.machinami.cli.tests/src/org/machinami/cli/internal/square.osm.pbf"),
                ("run", "small.city", "--format", "gpkg,png,geojson", "--out", "small")]
    roads = set()
    for home in [*java_homes(), *reversed(java_homes()[:-1])]:
        for command in commands:
            said = machinami(*command, JAVA_HOME=str(home))
            # Warnings about the map itself start with its path.
            javas_own = [line for line in said.splitlines() if not line.startswith(str(ROOT))]
            assert not re.search("warning|exception", "\n".join(javas_own), re.I), (home, said)
        roads.add((WORK / "small/roads.geojson").read_bytes())
        print("  tried", home.name, flush=True)
    assert len(roads) == 1


def an_example_runs():
    assert "town" in machinami("examples")
    as_printed(HOME / "docs/plugins.md", "machinami examples library")
    machinami("examples", "arterials")
    assert "roads" in machinami("run", "arterials/arterials.city", "--format", "png")


def a_new_plugin_is_built_used_and_removed():
    machinami("plugin", "new", "道 demo")
    assert "need the plugin org.example.demo" in machinami("check", "道 demo/example.city", code=1)
    said = as_printed(WORK / "道 demo/README.md", "./mvnw", cwd="道 demo")
    assert re.search(r"Tests run: \S*3\S*, Failures: 0", said) and "generator roads demoGrid" in said, said
    assert "org.example.demo 1.0.0" in machinami("plugin", "list")
    assert "roads demoGrid" in machinami("run", "--help")
    assert "buildings" in machinami("run", "道 demo/example.city", "--format", "geojson", "--set", "roads.blocks=4")
    (WORK / "bare.city").write_text("city C { terrain flat roads demoGrid }")
    assert 'requires "org.example.demo"' in machinami("check", "bare.city")
    machinami("plugin", "remove", "org.example.demo")
    assert "the plugin org.example.demo, which has been removed" in machinami("check", "bare.city", code=1)


def a_faulty_plugin_is_named_and_does_no_harm():
    jar = WORK / "道 demo/bundle/target/org.example.demo-1.0.0-SNAPSHOT.jar"
    machinami("plugin", "install", jar)
    installed = WORK / "利用 者/plugins/org.example.demo/org.example.demo.jar"
    for change, cause in [(("META-INF/MANIFEST.MF", b'"0.1.0"', b'"9.0.0"'), "9.0.0"),
                          (("plugin.xml", b"ShakenGrid", b"Missing"), "ClassNotFoundException")]:
        assert cause in machinami("plugin", "install", rewritten(jar, *change), code=1)
        machinami("check", "bare.city")
        shutil.copy(rewritten(jar, *change), installed)
        assert re.search(f"org.example.demo.*{cause}", machinami("check", "arterials/arterials.city"))
        assert re.search(f"error: .*org.example.demo.*{cause}", machinami("check", "bare.city", code=1))
        shutil.copy(jar, installed)
    assert "no whole jar or zip" in machinami("plugin", "install", "bare.city", code=1)
    machinami("plugin", "remove", "org.example.demo")


def the_example_plugin_works():
    machinami("examples", "plugins")
    said = as_printed(WORK / "plugins/README.md", "./mvnw", cwd="plugins")
    assert "function basisWeight" in said and "stage names" in said and "buildings" in said, said
    out = WORK / "plugins/out"
    machinami("export", out / "city.citymodel", "--format", "stl", "--out", out)
    assert int(re.search(r"Faces:\s+(\d+)", run("assimp", "info", out / "buildings.stl", "--raw"))[1]) > 10_000


def what_a_plugin_attached_outlives_it():
    machinami("plugin", "remove", "org.example.tensor")
    out = WORK / "plugins/out"
    machinami("export", out / "city.citymodel", "--format", "model,geojson,png", "--out", "again")
    assert '"tensor:name":"' in (WORK / "again/roads.geojson").read_text("utf-8")
    for name in ("city.citymodel", "roads.geojson", "map.png"):
        assert (WORK / "again" / name).read_bytes() == (out / name).read_bytes(), name


with tempfile.TemporaryDirectory(prefix="街並み test ", dir=os.environ.get("TMPDIR")) as folder:
    WORK = Path(folder)
    HOME = WORK / "machinami"
    for check in (the_archive_unpacks_in_silence, archives_are_whole, an_old_java_is_named,
                  each_java_runs_after_any_other_without_a_warning, an_example_runs,
                  a_new_plugin_is_built_used_and_removed, a_faulty_plugin_is_named_and_does_no_harm,
                  the_example_plugin_works, what_a_plugin_attached_outlives_it):
        check()
        print("ok", check.__name__, flush=True)
