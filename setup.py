"""Puts the shared library into the Python package. CMake builds it, and takes more options from CMAKE_ARGS."""

import os
import re
import shlex
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
SUFFIX = ".dll" if os.name == "nt" else ".so"


def build_library(target: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        options = ["-DFOVSCOPE_APP=OFF", "-DBUILD_SHARED_LIBS=ON", "-DCMAKE_BUILD_TYPE=Release"]
        options += shlex.split(os.environ.get("CMAKE_ARGS", ""))
        subprocess.run(["cmake", "-S", str(ROOT), "-B", folder, *options], check=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        subprocess.run(["cmake", "--build", folder, "--config", "Release", "--parallel", jobs], check=True)
        names = {"libfov.so", "libfov.dylib", "libfov.dll", "fov.dll"}
        shutil.copy(next(path for path in Path(folder).rglob("*") if path.name in names), target)


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        packages = ROOT / "python" if getattr(self, "editable_mode", False) else Path(self.build_lib)
        build_library(packages / "fovlib" / f"libfov{SUFFIX}")


setup(
    version=re.findall(r"project\(fovscope VERSION ([\d.]+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0],
    cmdclass={"build_py": BuildWithLibrary},
    # ctypes needs nothing of Python's ABI, so one wheel serves every version on a platform.
    options={"bdist_wheel": {"plat_name": sysconfig.get_platform()}},
    setup_requires=[] if shutil.which("cmake") else ["cmake>=3.21"],
)
