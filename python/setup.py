"""Builds the package with the jar inside: $INCKNAP_JAR, that of the zip, or else one that Maven builds now."""

import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent.parent
POM = ROOT / "pom.xml"


def built_jar() -> "Path | None":
    """The jar, if Maven need not build it."""
    if not os.environ.get("INCKNAP_JAR") and POM.is_file():
        return None
    jar = Path(os.environ.get("INCKNAP_JAR") or ROOT / "lib" / "incknap.jar")
    if not jar.is_file():
        raise SystemExit(f"{jar} does not exist; install from a whole checkout or zip, or name a jar in INCKNAP_JAR")
    return jar


def build_jar() -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Maven was not found; install it and a JDK 17 or later, or name a built jar in INCKNAP_JAR")
    subprocess.run([maven, "-B", "-q", "-Dmaven.test.skip=true", "-Dassembly.skipAssembly", "package"],
                   cwd=ROOT, check=True)
    return ROOT / "target" / "incknap.jar"


def version() -> str:
    jar = built_jar()
    if jar is None:
        found = re.findall(r"<version>(.*?)</version>", POM.read_text(encoding="utf-8"))
    else:
        with zipfile.ZipFile(jar) as archive:
            found = re.findall(r"Implementation-Version: (\S+)", archive.read("META-INF/MANIFEST.MF").decode())
    return str(found[0]).replace("-SNAPSHOT", ".dev0")


class BuildWithJar(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        in_place = getattr(self, "editable_mode", False)
        package = (Path(__file__).parent if in_place else Path(self.build_lib)) / "incknap"
        shutil.copyfile(built_jar() or build_jar(), package / "incknap.jar")


setup(
    name="incknap",
    version=version(),
    description="A solver for the incremental knapsack problem, with a proven bound beside each value.",
    license="Apache-2.0",
    python_requires=">=3.10",
    install_requires=["JPype1>=1.4.1", "pandas>=1.5"],
    packages=["incknap"],
    package_data={"incknap": ["py.typed"]},
    cmdclass={"build_py": BuildWithJar},
)
