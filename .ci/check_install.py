"""Does with the Linux archive what an outside team would, in a folder with a space and Japanese in its name."""
import os
import re
import shutil
import subprocess
import tarfile
import tempfile
import zipfile
from pathlib import Path

TARGET = Path(__file__).resolve().parent.parent / "releng/org.machinami.product/target"


def run(*command, cwd=".", code=0, **environment):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, cwd=WORK / cwd,
                          env={**os.environ, "LC_ALL": "C.UTF-8", "MACHINAMI_USER": str(WORK / "利用 者"), **environment})
    assert done.returncode == code, (command, done.stdout[-2500:], done.stderr)
    return done.stdout + done.stderr


def machinami(*arguments, **options):
    return run(HOME / "machinami", *arguments, **options)


def rewritten(jar, name, old, new):
    """A copy of a bundle with one change to one of its files."""
    copy = WORK / "changed.jar"
    with zipfile.ZipFile(jar) as source, zipfile.ZipFile(copy, "w") as target:
        for entry in source.namelist():
            target.writestr(entry, source.read(entry).replace(old, new) if entry == name else source.read(entry))
    return copy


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


def an_example_runs():
    assert "town" in machinami("examples")
    machinami("examples", "arterials")
    assert "roads" in machinami("run", "arterials/arterials.city", "--format", "png")


def a_new_plugin_is_built_used_and_removed():
    machinami("plugin", "new", "道 demo")
    assert "Tests run: 3, Failures: 0" in run("./mvnw", "-B", "verify", cwd="道 demo")
    assert "need the plugin org.example.demo" in machinami("check", "道 demo/example.city", code=1)
    assert "generator roads demoGrid" in machinami("plugin", "install", "道 demo/site/target/org.example.demo.zip")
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
    run("sh", "mvnw", "-B", "verify", f"-Dmachinami.home={HOME}", cwd="plugins")
    assert "function basisWeight" in machinami("plugin", "install", "plugins/site/target/org.example.tensor.zip")
    machinami("examples", "tensor")
    assert "buildings" in machinami("run", "rules/tensor.city", "--format", "png")


with tempfile.TemporaryDirectory(prefix="街並み test ", dir=os.environ.get("TMPDIR")) as folder:
    WORK = Path(folder)
    HOME = WORK / "machinami"
    with tarfile.open(TARGET / "products/machinami-linux.gtk.x86_64.tar.gz") as archive:
        archive.extractall(WORK)
    for check in (archives_are_whole, an_old_java_is_named, an_example_runs, a_new_plugin_is_built_used_and_removed,
                  a_faulty_plugin_is_named_and_does_no_harm, the_example_plugin_works):
        check()
        print("ok", check.__name__, flush=True)
