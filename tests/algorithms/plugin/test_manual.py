"""The manual that the Help buttons open."""

import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from qgis.core import QgsApplication

from support.installs import unpack_zip
from support.manual import DOCS, PAGES, stamp
from support.qgis_app import start


def test_the_web_pages_are_current():
    assert {page.stem for page in PAGES.glob("*.html")} == {page.stem for page in DOCS.glob("*.md")}
    for source in DOCS.glob("*.md"):
        page = (PAGES / f"{source.stem}.html").read_text("utf-8")
        assert stamp(source) in page, "run ./dev docs"


def test_every_help_button_opens_its_own_page_with_a_picture():
    start()
    for algorithm in QgsApplication.processingRegistry().providerById("isopleth").algorithms():
        address = urlparse(algorithm.helpUrl())
        assert address.scheme == "file"
        page = Path(url2pathname(address.path)).read_text("utf-8")
        assert algorithm.displayName() in page
        assert "<img" in page or address.path.endswith("models.html")


def test_the_zip_holds_all_that_a_page_shows_or_links_to(tmp_path):
    unpack_zip(tmp_path)
    pages = list((tmp_path / "plugins" / "isopleth" / "docs" / "html").glob("*.html"))
    assert len(pages) == len(list(DOCS.glob("*.md")))
    for page in pages:
        text = page.read_text("utf-8")
        assert 'src="http' not in text
        for target, anchor in re.findall(r'(?:src|href)="(?!http)([^"#]*)#?([^"]*)"', text):
            linked = page.parent / (target or page.name)
            assert linked.is_file(), f"{page.name}: {target}"
            assert not anchor or f'id="{anchor}"' in linked.read_text("utf-8"), page.name
