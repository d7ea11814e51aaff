"""The translation catalogues. Run as a module, it adds new strings and drops dead ones."""

import ast
from xml.etree import ElementTree

from support import ROOT

CATALOGUES = sorted((ROOT / "i18n").glob("*.ts"))
NOTICE = " Machine-translated. Corrections are welcome. "


def source_strings():
    """Every literal given to tr() or to the core's Wording(), in the order of the files."""
    strings = {}
    modules = [*(ROOT / "algorithms").rglob("*.py"), *(ROOT / "core").rglob("*.py")]
    for path in sorted([*modules, ROOT / "plugin.py"]):
        calls = (n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if getattr(call.func, "id", "") in ("tr", "Wording"):
                text = call.args[0]
                assert not isinstance(text, (ast.JoinedStr, ast.BinOp)), f"{path}:{call.lineno}"
                if isinstance(text, ast.Constant):
                    strings[text.value] = None
    return list(strings)


def read(path):
    """Each source string's translation; empty if it is unfinished."""
    messages = ElementTree.parse(path).iter("message")
    return {
        m.findtext("source"): "" if m.find("translation").get("type") else m.findtext("translation")
        for m in messages
    }


def write(path, translations):
    root = ElementTree.Element("TS", version="2.1", language=path.stem.split("_", 1)[1])
    root.append(ElementTree.Comment(NOTICE))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Isopleth"
    for source in source_strings():
        message, text = ElementTree.SubElement(context, "message"), translations.get(source)
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(
            message, "translation", {} if text else {"type": "unfinished"}
        ).text = text
    ElementTree.indent(root, " ")
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


if __name__ == "__main__":
    for catalogue in CATALOGUES:
        write(catalogue, read(catalogue))
        print(f"{catalogue.name}: {list(read(catalogue).values()).count('')} to translate")
