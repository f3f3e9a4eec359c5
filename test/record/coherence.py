"""Records gensim's coherence of some word lists in generated texts. Run it with the Python that has gensim."""

import json
import random
from pathlib import Path

import gensim
from gensim.corpora import Dictionary
from gensim.models import CoherenceModel

OUTPUT = Path(__file__).parents[2] / "packages/lda/src/evaluate/fixtures/gensim.json"
THEMES = [
    "orbit moon rocket launch étoile pad crew fuel".split(),
    "goal puck ice team crew coach fan 冰球".split(),
    "key cipher chip secret code launch agency tap".split(),
]
FILLERS = [f"f{number}" for number in range(30)]
TOPICS = [*THEMES, ["moon", "puck", "cipher", "f1", "hermit"], ["f2", "f3"]]
CASES = [("u_mass", None), ("c_npmi", None), ("c_npmi", 2), ("c_npmi", 40), ("c_v", None), ("c_v", 7)]


def make_texts():
    """Lengths lie on both sides of each window's size, and words repeat within a window."""
    draw = random.Random(5)
    texts = [["hermit"], []]
    for length in [1, 2, 9, 10, 11, 109, 110, 111, 260, *(draw.randint(3, 45) for _ in range(30))]:
        theme = draw.choice(THEMES)
        pools = draw.choices([theme, FILLERS, draw.choice(THEMES)], [4, 5, 1], k=length)
        texts.append([draw.choice(pool) for pool in pools])
    return texts


def main():
    texts = make_texts()
    cases = []
    for measure, window in CASES:
        model = CoherenceModel(
            topics=TOPICS,
            texts=texts,
            dictionary=Dictionary(texts),
            coherence=measure,
            window_size=window,
            processes=1,
        )
        scores = [float(score) for score in model.get_coherence_per_topic()]
        cases.append({"measure": measure, "windowSize": window, "scores": scores})
    joined = [" ".join(text) for text in texts]
    recorded = {"gensim": gensim.__version__, "texts": joined, "topics": TOPICS, "cases": cases}
    OUTPUT.write_text(json.dumps(recorded, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
