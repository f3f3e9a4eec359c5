"""Records what Java's regular expressions do, through PySpark's JVM. Run it with the Spark 4 peer's Python."""

import json
import random
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))
from py4j.protocol import Py4JJavaError
from pyspark.errors import PySparkException
from spark_peer import start_spark

REGEX = ROOT / "packages/dataframe/src/regex"
TEXTS = [
    "",
    "aab abc,,Ab_1 ba,",
    "a\n",
    "a\r\n",
    "a\rb\n\nab\u0085c\u2028",
    "caf\u00e9 e\u0301x _\u0301 \u00c9\u00df\u212a\u0131",
    "[a-c]^&$1.5\\{}\t\u00a0#",
    "\u4e2d\u6587 \u0391\u03c3\u03c2 \u0663 AA aA",
]
PATTERNS = (
    r"""
a|ab¦,¦¦a*¦\d*¦a$¦$¦^¦(?m)^¦(?m)$¦(?md)^.¦(?d).$¦(?md)$¦\Aa¦a\z¦\Z¦\s$¦^a.*$¦(a|b$)¦.¦(?s).¦(?d).¦\R¦\b¦\B
(?U)\b¦\b\w+\b¦\w+¦\W+¦(?U)\w+¦\s+¦\S+¦(?U)\s¦\h¦\H+¦\v¦\V+¦\d¦(?U)\d¦\pL+¦\PL¦[^\pL+]¦[^\w\d\s]¦[\P{L}a]
[^\P{L}a]¦[a-c&&[^b]]¦[\p{L}&&[^\p{Lu}]]+¦[^a-c&&b-z]¦[^a[b]]¦[a[^\pL\d]]¦[a-z&&b&&[a-c]]¦[&&a]¦[a&&]¦[a&b]
[]a]¦[^]a]¦[a-]¦[-a]¦[\w-.]+¦[a-[c]]¦[[:alpha:]]¦[\Q^]\E]¦\Q[a-c]\E¦\Q$1.¦a\Q\E+¦\Qab\E?¦\\Q¦\x61\u0061\0142
\x{4e2d}¦\cI¦\t|\e|\a|\f¦\-¦\é¦]¦}¦(?i)ab¦a(?i)b|C¦(a(?i)a)B¦(?i:a)b¦(?i)a(?-i)A¦(?i)é¦(?iu)é¦(?iu)k|I|σ
(?iu)[a-z]+¦(?i)[^a]¦(?i)[B-a]¦(?i)\p{Lu}¦(?i)\p{Lower}¦(?iU)\p{Upper}¦(?x) a  b # c¦(?x)[a b]\ ¦(?x)a{1, 2} b
a{2}¦a{1,}?¦a{2}{3}¦{2}¦a*+a¦a++b¦a?+a¦a{1,2}+(b)¦(?>a|ab)(c)¦(a)(?>(a)|b)(b)¦(?:ab)*+(.)¦(?<x>a)(?>a*)\k<x>?
(a)\1¦(a)\11¦(a)?b\1?¦(?:(a)|b)\1¦(?i)(a)\1¦\2(a)¦(a*)?b¦(?<=a)b¦(?<!a)b¦(?=,)¦(?<=,)¦a(?!b)¦(?<=a{1,2}|,)\w
(?<=\ba)a¦(a)|(b)¦(\w)(\w)?¦^*a¦(?:)¦()¦a{1001}¦\p{IsLatin}+¦(¦)¦[¦[]¦[b-a]¦[a-\d]¦*¦a**¦a{¦a{,2}¦a{2,1}¦\¦\y
\E¦\08¦\xg¦\u12¦\x{110000}¦[\b]¦[\1]¦\p{Nope}¦\p{Latin}¦\p{alpha}¦\p{¦(?P<a>b)¦(?<a_b>c)¦(?<a>b)(?<a>c)¦\k<a>
(?z)¦(?#c)¦(?i)*¦[&&]
""".strip("\n")
    .replace("\n", "¦")
    .split("¦")
)
REPLACEMENTS = ["$0$0", "$2$1", "$10", "$3", "${x}!", "${y}", "\\$1\\\\", "$", "\\", "$&", "$01", "\\n"]
PROPERTIES = """
Alnum Alpha ASCII Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit L Lu LC LD L1 M N P S Z C all
IsL gc=Nd IsAlphabetic IsAlpha IsAlnum IsAssigned IsBlank IsControl IsDigit IsGraph IsHex_Digit IsIdeographic
IsJoin_Control IsLetter IsLowercase IsUppercase IsTitlecase IsPrint IsPunctuation IsPunct IsWhite_Space IsWord
IsHan IsGREEK sc=Cyrl script=arabic InCJK_Unified_Ideographs block=BasicLatin javaAlphabetic javaDefined
javaDigit javaIdentifierIgnorable javaIdeographic javaISOControl javaJavaIdentifierPart
javaJavaIdentifierStart javaLetter javaLetterOrDigit javaLowerCase javaMirrored javaSpaceChar javaTitleCase
javaUnicodeIdentifierPart javaUnicodeIdentifierStart javaUpperCase javaWhitespace
""".split()
SAMPLE = (
    "\0\t\x0b\x1c !$(+09AFZ_`az~\x7f"
    "\x85\xa0\xaa\xad\xb2\xbf\xc9\xdf\u01c5\u02b0\u0301\u0378\u03a3\u0416\u0627\u0663"
    "\u093e\u2003\u2007\u200d\u2028\u203f\u2167\u4e2d\ue000\uff21\U0001d400\U0001f600"
)


def random_pattern(draw, depth=0):
    """Groups stay out of loops and loops consume something, since JavaScript differs there."""
    items = []
    for _ in range(draw.randint(1, 3)):
        kind = draw.random()
        if kind < 0.15:
            items.append(
                draw.choice(["^", "$", r"\b", r"\B", "(?i)", "(?m)", "(?s)", r"\z", "(?<=a)", r"(?<!\s)"])
            )
        elif kind < 0.4 and depth < 2:
            opening = draw.choice(["(", "(", "(?:", "(?>", "(?i:"])
            items.append(opening + random_pattern(draw, depth + 1) + ")" + draw.choice(["", "", "?", "??"]))
        else:
            atom = draw.choice(["a", "b", ",", ".", r"\w", r"\s", r"\pL", "[^a]", "[a-c&&[^b]]", "(?:a|ab)"])
            items.append(atom + draw.choice(["", "", "*", "+", "?", "*?", "+?", "*+", "?+", "{1,2}", "{2}"]))
    return "".join(items) + ("|" + random_pattern(draw, depth + 1) if draw.random() < 0.2 else "")


def or_none(compute):
    try:
        return compute()
    except (Py4JJavaError, PySparkException):
        return None


def main():
    spark = start_spark(cores=1)
    java = spark._jvm.java
    compile_pattern = java.util.regex.Pattern.compile

    def outcome(pattern, with_splits):
        compiled = or_none(lambda: compile_pattern(pattern))
        if compiled is None:
            return {"pattern": pattern}
        groups = compiled.matcher("").groupCount()
        marks = "<" + "|".join(f"${group}" for group in range(groups + 1)) + ">"
        case = {"pattern": pattern, "marks": marks}
        case["marked"] = [compiled.matcher(text).replaceAll(marks) for text in TEXTS]
        if with_splits:
            case["whole"] = [compiled.matcher(text).matches() for text in TEXTS]
            case["splits"] = [list(compiled.split(text, limit)) for text in TEXTS[:2] for limit in (0, -1, 2)]
        return case

    def block_ends(name):
        members = compile_pattern(rf"\p{{In{name}}}")
        first, last = (int(end, 16) for end in blocks[name])
        probes = [
            point
            for point in (first - 1, first, last, last + 1)
            if point >= 0 and not 0xD800 <= point <= 0xDFFF
        ]
        return [[point, members.matcher(chr(point)).matches()] for point in probes]

    listed = re.findall(r"(\S+) ([0-9a-f]+)-([0-9a-f]+)", (REGEX / "unicode-blocks.ts").read_text())
    blocks = {name: ends for name, *ends in listed}
    draw = random.Random(1)
    named = compile_pattern("(?<x>a)(b)?")
    sections = {
        "texts": TEXTS,
        "sample": [SAMPLE],
        "patterns": [outcome(pattern, True) for pattern in PATTERNS]
        + [outcome(random_pattern(draw), False) for _ in range(int(sys.argv[1]) if sys.argv[1:] else 120)],
        "replacements": [
            [text, or_none(lambda: named.matcher("ab a").replaceAll(text))] for text in REPLACEMENTS
        ],
        "properties": [
            [name, compile_pattern(rf"\P{{{name}}}").matcher(SAMPLE).replaceAll("")] for name in PROPERTIES
        ],
        "blocks": [[name, block_ends(name)] for name in blocks],
    }
    lines = [
        f'"{name}": [\n' + ",\n".join(map(json.dumps, cases)) + "\n]" for name, cases in sections.items()
    ]
    (REGEX / "fixtures/java.json").write_text("{" + ",\n".join(lines) + "}\n")
    spark.stop()


main()
