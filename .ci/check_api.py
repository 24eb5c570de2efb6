"""Compares the built product's API with releng/api.txt. With --add, it appends what is new; no line may ever go."""
import re
import sys
import zipfile

from product import ROOT, output

PLUGINS = ROOT / "releng/org.machinami.product/target/products/machinami/linux/gtk/x86_64/machinami/plugins"
SAVED = ROOT / "releng/api.txt"


def open_packages(jar):
    manifest = re.sub(r"\r?\n ", "", jar.read("META-INF/MANIFEST.MF").decode())
    exported = re.search(r"^Export-Package: (.*)", re.sub(r'"[^"]*"', "", manifest), re.M)
    return {clause.split(";")[0].strip() for clause in exported[1].split(",") if ";x-" not in clause} if exported else set()


def signatures():
    """A line for each public type and member, and the packages that they lie in."""
    lines, packages = [], set()
    for path in sorted(PLUGINS.glob("org.machinami.*.jar")):
        with zipfile.ZipFile(path) as jar:
            own = open_packages(jar)
            names = [name[:-6].replace("/", ".") for name in jar.namelist() if name.endswith(".class")]
        packages |= own
        names = sorted(name for name in names if name.rpartition(".")[0] in own)
        for text in output("javap", "-protected", "-cp", path, *names).split("Compiled from")[1:] if names else []:
            head, *members = [line.strip(" {;") for line in text.splitlines()[1:-1]]
            if head.startswith("public"):
                name = re.search(r"org\.machinami\.([\w.$]+)", head)[1]
                lines += [f"{name}: {line}" for line in (head, *members)
                          if not re.search(r" (toString|hashCode|equals)\(", line)]
    return lines, packages


def short(line):
    return re.sub(r"\b(public |java\.lang\.|java\.util\.|org\.machinami\.)", "", line)


found, allowed = signatures()
faults = [f"names a type that is no API: {line}" for line in found
          if not set(re.findall(r"(org\.machinami[a-z.]*)\.[A-Z]", line)) <= allowed]
# EMF's table of numbers moves with every feature that the model gains.
now = [short(line) for line in found if not line.startswith("model.city.CityPackage")]
saved = SAVED.read_text().splitlines()
if "--add" in sys.argv:
    saved += [line for line in now if line not in saved]
    SAVED.write_text("\n".join(saved) + "\n")
faults += [f"is gone, which breaks plugins: {line}" for line in saved if line not in now]
faults += [f"is new; hide it, or run this with --add: {line}" for line in now if line not in saved]
print("\n".join(faults) or f"ok {len(now)} types and members in {len(allowed)} packages")
sys.exit(bool(faults))
