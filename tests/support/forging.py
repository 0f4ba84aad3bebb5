"""A small project to issue, and edits that tamper with its PDF. Each edit is a function of a pypdf writer."""

import hashlib
import json
import re

from pypdf.generic import DecodedStreamObject, NameObject

PROJECT = """format = 1
[project]
title = "Pile"
language = "en"
revision = "A"
date = 2026-12-17
prepared_by = "(preparer)"
checked_by = "(checker)"
[pile.p]
load = "1500 kN"
height = "20 m"
seabed_deflection = "45 mm"
seabed_slope = "0.006 rad"
rigidity = "7.0e7 kN*m^2"
allowable_load = "1800 kN"
berthing_energy = "100 kJ"
"""


def make_project(folder, old="", new=""):
    """Write the small project into the folder, with `old` replaced by `new`, and return the folder."""
    folder.mkdir(exist_ok=True)
    (folder / "project.toml").write_text(PROJECT.replace(old, new))
    return folder


def replace_page_text(*swaps, pages=slice(None)):
    """Return an edit that replaces text on the pages by each (old, new) pair, using glyphs that the PDF has."""

    def edit(writer):
        count = 0
        for page in writer.pages[pages]:
            stream = page["/Contents"].get_object()
            parts = re.split(r"(/\w+(?= [\d.]+ Tf))", stream.get_data().decode("latin-1"))
            for index in range(1, len(parts), 2):
                pairs = re.findall(
                    r"<(\w{4})> <(\w{4})>", page["/Resources"]["/Font"][parts[index]]["/ToUnicode"].get_data().decode()
                )
                codes = {chr(int(unit, 16)): code for code, unit in pairs}
                for old, new in swaps:
                    if set(old + new) <= codes.keys():
                        kerned = r"(?:>[-\d. ]*<)?".join(map(codes.get, old))
                        parts[index + 1], found = re.subn(kerned, "".join(map(codes.get, new)), parts[index + 1])
                        count += found
            stream.set_data("".join(parts).encode("latin-1"))
        assert count

    return edit


def paint(page, operators):
    """Return an edit that adds operators to a page's content. An incremental writer appends this to the file."""

    def edit(writer):
        stream = DecodedStreamObject()
        stream.set_data(writer.pages[page].get_contents().get_data() + b"\n" + operators)
        writer.pages[page][NameObject("/Contents")] = writer._add_object(stream)

    return edit


def edit_attachment(name, change):
    """Return an edit that replaces an attachment's content by `change(content, writer)`."""

    def edit(writer):
        names = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
        stream = names[names.index(name) + 1].get_object()["/EF"]["/F"].get_object()
        stream.set_data(change(stream.get_data(), writer))

    return edit


def forge_provenance(**program):
    """Return an edit that records the pages' present digests in the provenance, and any changes to the program."""

    def change(content, writer):
        record = json.loads(content)
        record["pages"] = [hashlib.sha256(page.get_contents().get_data()).hexdigest() for page in writer.pages]
        record["program"] |= program
        return json.dumps(record).encode()

    return edit_attachment("provenance.json", change)


claim_another_version = forge_provenance(fingerprint="0" * 64)
