"""What pip cannot install: finding what is missing, and the command that supplies it.

`make` and start.py run this before there is an environment, so it imports only the standard
library.
"""

import importlib.util
import os
import platform
import shlex
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from ctypes.util import find_library
from typing import NamedTuple

from pancanga_site import system_folders


class Need(NamedTuple):
    name: str
    is_met: Callable[[], bool]
    packages: dict[str, str]
    """By system. One that is not named needs no package of its own for this."""


def _library(*names: str) -> Callable[[], bool]:
    return lambda: all(find_library(each) or system_folders.holding(each) for each in names)


def _program(*either: str) -> Callable[[], bool]:
    return lambda: any(map(shutil.which, either))


def _on_apt(packages: str) -> dict[str, str]:
    return {"debian": packages, "ubuntu": packages}


def _everywhere(package: str) -> dict[str, str]:
    return dict.fromkeys(("debian", "ubuntu", "fedora", "arch", "macos"), package)


PANGO = Need(
    "Pango",
    _library("pango-1.0", "pangoft2-1.0"),
    _everywhere("pango")
    | _on_apt("libpango-1.0-0 libpangoft2-1.0-0")
    | {"windows": "mingw-w64-ucrt-x86_64-pango"},
)
FOR_PDFS = (
    PANGO,
    Need("HarfBuzz-Subset", _library("harfbuzz-subset"), _on_apt("libharfbuzz-subset0")),
)
FOR_ALMANACS = (
    Need("venv", lambda: bool(importlib.util.find_spec("ensurepip")), _on_apt("python3-venv")),
    *FOR_PDFS,
)
FOR_TESTS = (
    *FOR_ALMANACS,
    Need(
        "Chromium",
        _program("chromium", "chromium-browser"),
        _everywhere("chromium") | {"ubuntu": "chromium-browser"},
    ),
    Need(
        "Chromium's headless shell",  # which runs the tests in half the time
        _program("chromium-headless-shell"),
        {"debian": "chromium-headless-shell"},
    ),
    Need(
        "Poppler",
        _program("pdftoppm"),
        _everywhere("poppler-utils") | {"arch": "poppler", "macos": "poppler"},
    ),
    Need("Ghostscript", _program("gs"), _everywhere("ghostscript")),
    Need("Git", _program("git"), _everywhere("git")),
)
_INSTALLERS = {
    **_on_apt("sudo apt-get install"),
    "fedora": "sudo dnf install",
    "arch": "sudo pacman -S",
    "macos": "brew install",
    "windows": "pacman -Sy --noconfirm",
}


def this_system() -> str:
    """A key of `Need.packages`, or empty for a system that we do not know."""
    if platform.system() != "Linux":
        return {"Darwin": "macos", "Windows": "windows"}.get(platform.system(), "")
    try:
        release = platform.freedesktop_os_release()
    except OSError:
        return ""
    family = (release["ID"], *release.get("ID_LIKE", "").split())
    return next((each for each in family if each in _INSTALLERS), "")


def remedy(missing: Iterable[Need], system: str) -> str:
    """The one line to run; empty if we know of none."""
    packages = _packages(missing, system)
    if not packages:
        return ""
    line = f"{_INSTALLERS[system]} {' '.join(packages)}"
    if system == "windows":
        return _in_msys2(line)
    if system == "macos" and not shutil.which("brew") and (brew := system_folders.homebrew()):
        return f"{brew.parent}/{line}"
    return line


def advice(missing: Iterable[Need]) -> str:
    """What to do on this system, ending in the line to run."""
    system = this_system()
    if not (line := remedy(missing, system)):
        return "Install with your system's package manager."
    if system == "macos" and not (shutil.which("brew") or system_folders.homebrew()):
        return f"Install Homebrew from https://brew.sh, and then run: {line}"
    return f"In PowerShell, run: {line}" if system == "windows" else f"Run: {line}"


def _in_msys2(line: str) -> str:
    """For PowerShell. It installs MSYS2 first, if need be."""
    root = system_folders.msys2()
    command = f"& '{root or system_folders.USUAL_MSYS2}\\usr\\bin\\bash.exe' -lc '{line}'"
    return command if root else f"winget install MSYS2.MSYS2; {command}"


def supply(needs: Sequence[Need]) -> None:
    """Install what is missing, or else say how to. What then fails gives its own message."""
    system = this_system()
    missing = [each for each in needs if not each.is_met()]
    if system:
        missing = [each for each in missing if system in each.packages]
    if not missing:
        return
    names = ", ".join(each.name for each in missing)
    if system in ("debian", "ubuntu"):
        print(f"Installing the system packages for {names}.", flush=True)
        if _apt_install(_packages(missing, system)):
            return
    print(f"Not found: {names}. {advice(missing)}", file=sys.stderr)


def _packages(needs: Iterable[Need], system: str) -> list[str]:
    return [name for each in needs for name in each.packages.get(system, "").split()]


def _apt_install(packages: list[str]) -> bool:
    as_root = "" if os.geteuid() == 0 else "sudo "
    apt = f"{as_root}env DEBIAN_FRONTEND=noninteractive apt-get -qq"
    _succeeds(f"{apt} update")  # one dead mirror fails it, and need not stop the install
    # An older release has no package for HarfBuzz-Subset, and that must not stop the rest.
    offered = [each for each in packages if _succeeds(f"apt-cache show {each}")]
    installed = _succeeds(f"{apt} install -y --no-install-recommends {' '.join(offered)}")
    return installed and offered == packages


def _succeeds(command: str) -> bool:
    try:
        return subprocess.run(shlex.split(command), stdout=subprocess.DEVNULL).returncode == 0
    except FileNotFoundError:
        return False


if __name__ == "__main__":
    supply(FOR_TESTS if sys.argv[1:] == ["tests"] else FOR_ALMANACS)
