"""Has CMake build the native module. TFVS_BUILD_DIR names a build folder to use again."""

import os
import pathlib
import re
from typing import Any

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = pathlib.Path(__file__).resolve().parent


class BuildByCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Any) -> None:
        folder = pathlib.Path(os.environ.get("TFVS_BUILD_DIR", ROOT / "build" / "wheel" / "cmake"))
        is_new = not (folder / "CMakeCache.txt").exists()
        fresh = ["-DTFVS_TESTS=OFF"] if is_new else []
        self.spawn(["cmake", "-S", str(ROOT), "-B", str(folder), "-DTFVS_PYTHON=ON", *fresh])
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self.spawn(["cmake", "--build", str(folder), "--target", "tfvs_python",
                    "--parallel", str(cores)])
        target = pathlib.Path(self.get_ext_fullpath(extension.name))
        self.mkpath(str(target.parent))
        self.copy_file(str(folder / "python" / "tfvs" / target.name), str(target))


setup(version=re.findall(r"^  VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text(), re.M)[0],
      license="MIT",
      ext_modules=[Extension("tfvs.libtfvs", [], py_limited_api=True)],
      cmdclass={"build_ext": BuildByCMake},
      options={"build": {"build_base": "build/wheel"}, "bdist_wheel": {"py_limited_api": "cp310"}})
