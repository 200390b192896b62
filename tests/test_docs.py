"""Every link, picture and source path in the README and the docs leads somewhere."""

import re

import pytest

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.+)", prose(page), flags=re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each relative link as the file that it names, and its anchor if any."""
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)", prose(page)):
        path, _, anchor = link.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_links_and_anchors_resolve(page):
    broken = [
        (file.name, anchor)
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]
    assert not broken


def test_the_readme_lists_every_page():
    assert set(PAGES[1:]) <= {file for file, _ in links(PAGES[0])}


def test_every_picture_is_shown():
    shown = {file for page in PAGES for file, _ in links(page)}
    assert set((ROOT / "docs" / "images").iterdir()) <= shown


def missing_paths(text):
    """The source paths in backticks that do not exist.

    A path is from the root. A shorter one, such as `exact.py` or `tools/`, counts from the folder
    of the last such path before it.
    """
    missing, folder = [], ROOT
    for path in re.findall(r"`([\w./-]+)`", text):
        if re.match(r"(algorithms|plugin|tests|scripts|benchmarks|resources|docs)/", path):
            found = ROOT / path
            folder = found if found.is_dir() else found.parent
        elif path.endswith((".py", "/")):
            found = folder / path
        else:
            continue
        if not found.exists():
            missing.append(path)
    return missing


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_source_paths_exist(page):
    assert not missing_paths(prose(page))


def test_a_moved_file_is_noticed():
    text = "`algorithms/kshortest/` has `exact.py`, `plateaus.py` and `tools/`; `plugin/gone.py`"
    assert missing_paths(text) == ["plateaus.py", "tools/", "plugin/gone.py"]
