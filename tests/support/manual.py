"""The manual as web pages, which the Help buttons open. Run as a module, it writes them."""

import hashlib
import re
from html import escape

from support import ROOT

DOCS = ROOT / "docs"
PAGES = DOCS / "html"
STYLE = """\
body { font: 17px/1.55 sans-serif; max-width: 50em; margin: 1.5em auto; padding: 0 1em }
a { color: #a82a5b }
img { max-width: 100% }
table { border-collapse: collapse; margin: 1em 0; font-size: 15px }
td, th { padding: .35em .7em; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top }
code, pre { background: #f3f1f4 }
pre { padding: .7em; overflow-x: auto }
"""


def stamp(source):
    """What ties a page to the text that it was made from."""
    digest = hashlib.sha256(source.read_text("utf-8").encode()).hexdigest()[:16]
    return f"<!-- Written by ./dev docs from {source.name}, {digest} -->"


def page(source):
    # Imported here, so that the tests need no converter.
    import markdown

    text = source.read_text("utf-8")
    body = markdown.markdown(text, extensions=["tables", "fenced_code", "toc"])
    body = re.sub(r'href="([\w-]+)\.md', r'href="\1.html', body)
    body = body.replace('src="images/', 'src="../images/')
    title = escape(text.splitlines()[0].lstrip("# "))
    return (
        f'<!DOCTYPE html>\n{stamp(source)}\n<html lang="en">\n<meta charset="utf-8">\n'
        f'<title>{title}</title>\n<link rel="stylesheet" href="manual.css">\n'
        f'<nav><a href="index.html">Isopleth\'s manual</a></nav>\n{body}\n</html>\n'
    )


if __name__ == "__main__":
    PAGES.mkdir(exist_ok=True)
    for old in PAGES.iterdir():
        old.unlink()
    (PAGES / "manual.css").write_text(STYLE, "utf-8")
    for markdown_file in DOCS.glob("*.md"):
        (PAGES / f"{markdown_file.stem}.html").write_text(page(markdown_file), "utf-8")
