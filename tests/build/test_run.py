"""Whole builds, through the command."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

DATA = ("build", "--year=2026", "--only=data", "--jobs=1")
SITE = ("build", "--only=site", "--jobs=1")


def contents(root):
    return {p.relative_to(root).as_posix(): p.read_bytes() for p in root.rglob("*") if p.is_file()}


def in_new_process(folder, *arguments, before="", **environment):
    program = f"{before}\nfrom pancanga_site.cli import main\nraise SystemExit(main())"
    return subprocess.run(
        [sys.executable, "-c", program, *arguments],
        cwd=folder,
        env=os.environ | environment,
        capture_output=True,
        encoding="utf-8",
    )


def test_the_same_input_gives_the_same_bytes_at_the_stated_addresses(tmp_path):
    for name, jobs, zone in (("one", "2", "UTC"), ("two", "3", "Asia/Tokyo")):
        (tmp_path / name).mkdir()
        ran = in_new_process(
            tmp_path / name,
            *("build", "--year=2026", "--jobs", jobs),
            "--set=book.sections=cover,contents,year,eclipses,colophon",
            TMPDIR=str(tmp_path / name),
            PYTHONHASHSEED=jobs,
            TZ=zone,
            SOURCE_DATE_EPOCH="1770000000",
        )
        assert (ran.returncode, ran.stderr) == (0, "")
        assert "Place: Ujjain, Madhya Pradesh, India" in ran.stdout
        assert [each.name for each in (tmp_path / name).iterdir()] == ["output"]
    one, two = (contents(tmp_path / name / "output") for name in ("one", "two"))
    assert [name for name in one | two if one.get(name) != two.get(name)] == []
    edition = ("index.html", "pancanga.pdf", "calendar.pdf", "pancanga.ics", "days.csv")
    stated = {"index.html", "ujjain/2026/almanac.json", *(f"ujjain/2026/hi/{n}" for n in edition)}
    assert stated <= one.keys()
    assert all(name.isascii() and name == name.lower() for name in one)


def test_only_what_changed_is_made_again(pancanga):
    assert "2 parts made, 0 unchanged" in pancanga(*DATA).out
    assert "0 parts made, 2 unchanged" in pancanga(*DATA).out
    assert "2 parts made, 2 unchanged" in pancanga(*DATA, '--set=place=["Ujjain","Pune"]').out
    Path("output/ujjain/2026/almanac.json").unlink()
    assert "1 parts made, 1 unchanged" in pancanga(*DATA).out
    assert "2 parts made, 0 unchanged" in pancanga(*DATA, "--set=months=amanta").out


def test_after_an_edit_to_the_preface_only_it_and_the_contents_are_laid_out(pancanga, monkeypatch):
    from pancanga_site.render.book import layout_cache
    from pancanga_site.render.book.sections import SECTIONS

    lay_out, laid = layout_cache.lay_out, []
    monkeypatch.setattr(layout_cache, "lay_out", lambda each: laid.append(each) or lay_out(each))
    Path("own.toml").write_text(
        'year = 2026\n[book]\nsections = ["contents", "year", "colophon"]\npages = ["preface.md"]'
    )
    build = ("build", "own.toml", "--only=book,data", "--jobs=1")
    book = Path("ujjain/2026/hi/pancanga.pdf")
    Path("preface.md").write_text("Short.")
    pancanga(*build)
    laid.clear()
    Path("preface.md").write_text("Longer. " * 900)
    with monkeypatch.context() as patched:
        patched.delitem(SECTIONS, "year")  # it is not even computed again
        assert "1 parts made, 2 unchanged" in pancanga(*build).out
    assert ["Longer." in each.html for each in laid] == [True, False]

    pancanga(*build, "--output=afresh")
    assert ("output" / book).read_bytes() == ("afresh" / book).read_bytes()

    (cache,) = Path("output/.pancanga/cache").iterdir()
    cache.write_bytes(cache.read_bytes()[:5000])
    ("output" / book).unlink()
    assert pancanga(*build).status == 0
    assert ("output" / book).read_bytes() == ("afresh" / book).read_bytes()


def test_an_edit_to_a_file_that_the_config_names_is_a_change(pancanga):
    for name in ("First", "Second"):
        Path("own.toml").write_text(f'[[observance]]\nname = "{name}"\ndate = "2026-08-15"\n')
        assert pancanga(*DATA, "--set=observances.rules=own.toml").status == 0
        assert name in Path("output/ujjain/2026/hi/days.csv").read_text(encoding="utf-8")


def test_a_full_disk_leaves_the_previous_output(pancanga, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    pancanga(*DATA)
    before = contents(Path("output"))
    monkeypatch.setattr(Path, "write_bytes", full)
    ran = pancanga(*DATA, "--set=months=amanta")
    assert (ran.status, contents(Path("output"))) == (1, before)
    assert "no space left on device" in ran.err


def test_input_refused_in_a_worker_writes_nothing(tmp_path):
    ran = in_new_process(
        tmp_path,
        *("build", "--only=data", "--jobs=2", "--system=suryasiddhanta", "--set=sunrise=text"),
        *("--latitude=80", "--longitude=15", "--timezone=Europe/Oslo"),
    )
    assert (ran.returncode, ran.stderr.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])


@pytest.mark.parametrize("template", ["{% if %}", "{{ no_such_thing }}", "{{ 1 / 0 }}"])
def test_a_fault_in_a_theme_is_told_by_its_file_and_line(pancanga, template):
    Path("templates/site").mkdir(parents=True)
    Path("templates/site/day.html").write_text("\n" + template)
    ran = pancanga(*SITE, "--year=2026")
    assert (ran.status, Path("output").exists()) == (2, False)
    assert "day.html, line 2: " in ran.err


def test_without_pango_the_site_and_data_still_build(tmp_path):
    no_pango = """
import cffi
def dlopen(self, name, *flags):
    raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = dlopen
"""
    refused = in_new_process(tmp_path, "build", before=no_pango)
    assert (refused.returncode, list(tmp_path.iterdir())) == (1, [])
    assert all(each in refused.stderr for each in ("Pango", "pancanga doctor"))
    assert in_new_process(tmp_path, "build", "--only=site,data", before=no_pango).returncode == 0
