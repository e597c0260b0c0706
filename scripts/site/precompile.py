"""Runs in Pyodide, during the build. Its library comes as source, which it would compile again at every start."""

import io
import py_compile
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

LIBRARY = f"/lib/python{sys.version_info.major}{sys.version_info.minor}.zip"


def bytecode(name: str, source: bytes) -> bytes:
    Path("module.py").write_bytes(source)
    # With no time in it, so that every build gives the same file.
    mode = py_compile.PycInvalidationMode.UNCHECKED_HASH
    py_compile.compile("module.py", "module.pyc", f"{LIBRARY}/{name}", doraise=True, invalidation_mode=mode)
    return Path("module.pyc").read_bytes()


def precompiled() -> bytes:
    """The library, with bytecode for the modules that a start loads. It is larger, so the rest stay as source."""
    loaded = {getattr(module, "__file__", None) for module in sys.modules.values()}
    packed = io.BytesIO()
    with ZipFile(LIBRARY) as old, ZipFile(packed, "w") as new:
        for name in old.namelist():
            content = old.read(name)
            if f"{LIBRARY}/{name}" in loaded:
                name, content = f"{name}c", bytecode(name, content)
            new.writestr(ZipInfo(name), content, ZIP_DEFLATED)
    return packed.getvalue()
