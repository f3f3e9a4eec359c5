"""Repeats the pages of a dump under new ids and titles, as one bzip2 stream and as a stream for each 100 pages."""

import bz2
import re
import sys
from pathlib import Path

sample, copies, folder = sys.argv[1:]
xml = bz2.decompress(Path(sample).read_bytes()).decode()
head = xml[: xml.index("  <page>")]
originals = re.findall(r"  <page>.*?</page>\n", xml, re.DOTALL)
pages = []
for copy in range(int(copies)):
    for page in originals:
        renumbered = re.sub(r"<id>\d+</id>", f"<id>{len(pages) + 1}</id>", page, count=1)
        pages.append(renumbered.replace("</title>", f" {copy}</title>", 1))

groups = ["".join(pages[start : start + 100]) for start in range(0, len(pages), 100)]
parts = [part.encode() for part in [head, *groups, "</mediawiki>\n"]]
Path(folder, "single-stream.xml.bz2").write_bytes(bz2.compress(b"".join(parts)))
Path(folder, "multistream.xml.bz2").write_bytes(b"".join(map(bz2.compress, parts)))
print(sum(map(len, parts)))
