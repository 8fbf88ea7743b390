"""Builds the Python package with setuptools, and has CMake build the shared library that goes into it.

pyproject.toml names this module. CMake takes further options from the environment variable CMAKE_ARGS.
"""

import os
import re
import shlex
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from setuptools.build_meta import *  # noqa: F401, F403 (the hooks that pip calls)
from setuptools.command.build_py import build_py

try:
    from setuptools.command.bdist_wheel import bdist_wheel
except ImportError:  # setuptools before 70.1
    from wheel.bdist_wheel import bdist_wheel

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SUFFIX = ".dll" if os.name == "nt" else ".so"
VERSION = re.findall(r"project\(fovscope VERSION ([\d.]+)", (ROOT / "CMakeLists.txt").read_text("utf-8"))[0]


def get_requires_for_build_wheel(config_settings: object = None) -> list[str]:
    return [] if shutil.which("cmake") else ["cmake>=3.21"]


get_requires_for_build_editable = get_requires_for_build_wheel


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
        packages = HERE if getattr(self, "editable_mode", False) else Path(self.build_lib)
        build_library(packages / "fovlib" / f"libfov{SUFFIX}")

    def get_source_files(self) -> list[str]:
        """What a source archive must hold."""
        patterns = ["CMakeLists.txt", "scripts/cmake/*", "fovlib/**/*", "ports/python/build_backend.py"]
        needed = [path for pattern in patterns for path in ROOT.glob(pattern) if path.is_file()]
        return [*super().get_source_files(), *(path.relative_to(ROOT).as_posix() for path in needed)]


class PlatformWheel(bdist_wheel):
    """ctypes needs nothing of Python's ABI, so one wheel serves every version of Python on a platform."""

    def initialize_options(self) -> None:
        super().initialize_options()
        self.plat_name = sysconfig.get_platform()
